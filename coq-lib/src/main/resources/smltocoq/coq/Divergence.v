(** What a call gives that never returns in SML. As with [patternFailure], nothing can be proved of
    it, but for one thing: where a [_checked] version gives it, that is no [Returns]. *)
Local Set Warnings "-deprecated".
From SmlToCoq Require Import Failure Handlers.

Module NoReturn.
  (** [claim A P]: [P] says of an outcome, or of one that is reached through applications and
      projections, that it is no [Returns]. *)
  Inductive claim : forall A : Type, (A -> Prop) -> Prop :=
  | of_outcome B : claim (outcome B) (fun o => forall v, o <> Returns v)
  | of_result A B P (x : A) : claim B P -> claim (A -> B) (fun f => P (f x))
  | of_first A B P : claim A P -> claim (A * B) (fun p => P (fst p))
  | of_second A B P : claim B P -> claim (A * B) (fun p => P (snd p)).
End NoReturn.

Module Type DIVERGING.
  Parameter diverges : forall {A} `{Inhabited A}, A.
  Parameter diverges_gives_no_result :
    forall A (default : Inhabited A) P, NoReturn.claim A P -> P default -> P (@diverges A default).
End DIVERGING.

(** The signature hides the definition. Neither member is an axiom. *)
Module Export Diverging : DIVERGING.
  Definition diverges {A} `{Inhabited A} : A := inhabitant.
  Definition diverges_gives_no_result A (default : Inhabited A) P (_ : NoReturn.claim A P)
    (holds : P default) : P (@diverges A default) := holds.
End Diverging.
