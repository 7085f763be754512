(* The library's `diverges` has to be named in full here. *)
val diverges = 1
fun down 0 = diverges
  | down n = down (n - 1)
val case_1 = down 3 = 1
