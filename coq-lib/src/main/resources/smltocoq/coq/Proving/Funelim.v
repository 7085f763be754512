(** Optional: without it, [funelim] may fail on a polymorphic function at [Z]. *)
From Equations Require Import Equations.
From SmlToCoq Require Import ShortCircuits Recursion.

(** On a polymorphic call, Equations 1.3 fails at a type in [Set], such as [Z], unless it is seen
    as a [Type]. *)
Ltac with_large_types call :=
  lazymatch call with
  | ?f ?x =>
      let f := with_large_types f in
      lazymatch type of x with Set => constr:(f (x : Type)) | _ => constr:(f x) end
  | _ => call
  end.

(** Such a call leaves its equation behind under a cast, of no use and many lines long.
    Newer releases also put the cast in the goal, in place of the call. *)
Ltac clear_cast_equation :=
  try match goal with
      | H : eq_rect (sigmaI _ _ _) _ _ _ _ = _ |- _ => try rewrite H; clear H
      end.

Local Ltac equations_funelim call := funelim call.

(** Hides the notation of Equations, whose inner tactics change from one release to the next. *)
Tactic Notation "funelim" uconstr(pattern) :=
  let name := fresh "call" in
  set (name := pattern);
  lazymatch goal with
  | name := ?call |- _ =>
      subst name; let call := with_large_types call in equations_funelim call; clear_cast_equation
  end;
  sml_strict; unfold above in *.

Ltac apply_funelim call := FunctionalInduction.apply_funelim call; sml_strict.
