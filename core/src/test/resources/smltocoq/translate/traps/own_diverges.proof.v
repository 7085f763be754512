(* Saved files have this spelling. *)
Check (SmlToCoq.Failure.diverges : Z).
