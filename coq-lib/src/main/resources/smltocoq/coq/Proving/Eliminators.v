(** Helps Equations to prove the principle that [funelim] uses. *)
Local Set Warnings "-deprecated".
From Equations Require Import Equations.
From SmlToCoq Require Import Proving.Calls.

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
  solve [ about_the_predicate ltac:(first [ assumption | about_the_predicate assumption ]) ]
  : funelim.
