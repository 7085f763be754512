(** Mends [funelim] on the calls of a polymorphic function. *)
From Equations Require Import Equations.

(** Equations 1.3 fails at a type in [Set], such as [Z], unless it is seen as a [Type]. *)
Ltac with_large_types call :=
  lazymatch call with
  | ?f ?x =>
      let f := with_large_types f in
      lazymatch type of x with Set => constr:(f (x : Type)) | _ => constr:(f x) end
  | _ => call
  end.

(** Such a call leaves its equation behind under a cast, of no use and many lines long. *)
Ltac clear_cast_equation :=
  try match goal with H : eq_rect (sigmaI _ _ _) _ _ _ _ = _ |- _ => clear H end.

Ltac Equations.Init.funelim_constr call ::=
  let call := with_large_types call in
  FunctionalInduction.funelim_constr call; clear_cast_equation.
