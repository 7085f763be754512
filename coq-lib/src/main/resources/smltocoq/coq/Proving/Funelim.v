(** Mends [funelim], and the proof of the principle that it uses. *)
From Equations Require Import Equations.
From SmlToCoq Require Import Proving.Calls.

(** On a polymorphic call, Equations 1.3 fails at a type in [Set], such as [Z], unless it is seen
    as a [Type]. *)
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

(** Applies a hypothesis about the goal's predicate, and then [next]. Others must not be tried:
    [apply] would go on opening a stream for ever. *)
Ltac about_the_predicate next :=
  intros;
  lazymatch goal with
  | |- ?G =>
      let P := head_of G in
      is_var P; match goal with H : context [P] |- _ => apply H; clear H; next end
  end.

(** In proving an eliminator, Equations simplifies each case and then looks for it among the
    hypotheses as they were. Where a match has reduced it finds none, and searches without end. *)
#[export] Hint Extern 40 =>
  solve [ about_the_predicate ltac:(about_the_predicate assumption) ] : funelim.
