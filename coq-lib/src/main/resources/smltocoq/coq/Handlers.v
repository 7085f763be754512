(** Exceptions as a handler sees them. The version [f_exn] of a function [f] gives an
    [outcome]: the value that [f] returns, or the exception that it raises. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool String.
From SmlToCoq Require Import Failure Exceptions.

Inductive outcome (A : Type) := Returns (value : A) | Raises (e : exn).
Arguments Returns {A} value.
Arguments Raises {A} e.

#[export] Instance inhabited_outcome {A} : Inhabited (outcome A) | 1 := Raises Match.

Definition and_then {A B} (first : outcome A) (rest : A -> outcome B) : outcome B :=
  match first with Returns x => rest x | Raises e => Raises e end.
Arguments and_then {A B} !first rest /.

Notation "'let*' x := first 'in' rest" := (and_then first (fun x => rest))
  (at level 200, x binder, right associativity,
   format "'[v' 'let*'  x  :=  first  'in' '/' rest ']'").

(** Back to code that no handler reaches. *)
Definition value_of {A} `{Inhabited A} (o : outcome A) : A :=
  match o with Returns x => x | Raises e => raise e end.

(** * Exception patterns *)

(** Whether [e] comes from the same declaration as [pattern], whatever their arguments. *)
Definition caught (pattern e : exn) : bool :=
  match pattern, e with
  | exception name stamp, exception name' stamp'
  | exception_of name stamp _, exception_of name' stamp' _ =>
      Z.eqb stamp stamp' && String.eqb name name'
  | _, _ => false
  end.
Arguments caught !pattern !e /.

(** [Some x] if [e] is [E x]. *)
Definition carried {A} `{Decode A} (E : A -> exn) (e : exn) : option A :=
  match e with
  | exception_of _ _ argument =>
      let x := decode argument in if caught (E x) e then Some x else None
  | _ => None
  end.
Arguments carried {A _} E !e /.

(** * For proofs *)

Lemma caught_refl e : caught e e = true.
Proof. destruct e; cbn; now rewrite Z.eqb_refl, String.eqb_refl. Qed.

(** An exception without an argument is caught only by its own pattern. *)
Lemma caught_eq name stamp e : caught (exception name stamp) e = true <-> e = exception name stamp.
Proof.
  split; [ | intros ->; apply caught_refl ].
  destruct e; cbn; [ | easy ].
  rewrite andb_true_iff, Z.eqb_eq, String.eqb_eq; now intros [-> ->].
Qed.

Lemma and_then_returns {A B} (first : outcome A) (rest : A -> outcome B) y :
  and_then first rest = Returns y <-> exists x, first = Returns x /\ rest x = Returns y.
Proof.
  destruct first as [x|e]; cbn; split; try easy; eauto.
  - now intros (x' & [= ->] & ?).
  - now intros (? & ? & _).
Qed.

Lemma and_then_raises {A B} (first : outcome A) (rest : A -> outcome B) e :
  and_then first rest = Raises e
  <-> first = Raises e \/ exists x, first = Returns x /\ rest x = Raises e.
Proof.
  destruct first as [x|e']; cbn; split; eauto.
  - now intros [? | (x' & [= ->] & ?)].
  - intros [= ->]; auto.
  - now intros [[= ->] | (? & ? & _)].
Qed.

(** The induction hypothesis for a datatype whose functions may raise; see Derive.v. *)
Definition outcome_all {A} (P : A -> Prop) (o : outcome A) : Prop :=
  match o with Returns x => P x | Raises _ => True end.

Definition outcome_all_intro {A} (P : A -> Prop) (each : forall x, P x) o : outcome_all P o :=
  match o with Returns x => each x | Raises _ => I end.
