(** Optional: without it, tactics may be slow on a function that has a measure. *)
From Equations Require Import Equations.
From SmlToCoq Require Import Recursion Termination.

(** A function under [by wf] recurses through [descent]. *)
#[export] Hint Extern 0 (WellFounded (Telescopes.tele_measure _ _ _ _)) =>
  refine (descent _ _) : typeclass_instances.

Ltac other_obligation ::=
  simpl in *; Tactics.program_simplify; CoreTactics.equations_simpl; try Tactics.program_solve_wf.
