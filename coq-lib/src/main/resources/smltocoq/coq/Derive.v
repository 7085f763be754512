(** What the induction principles and instances derived for a datatype are made of.

    A datatype may be nested through [list], [option], [vector] and pairs. Coq's guard
    check then looks into the terms below, so they are transparent, and they take what
    they know of the elements outside their [fix]. *)
From Coq Require Import Bool List.
From SmlToCoq Require Import Types Equality Exceptions.

(** Types that are declared together must have the same parameters. One that has fewer
    in SML gets more of this type, which Coq fills with [unit] by itself. *)
Class Padding := padding : Type.
#[export] Instance padding_unit : Padding := unit.
Bind Scope type_scope with Padding.

(** * Induction hypotheses for the elements of a container *)

Definition Forall_intro {A} (P : A -> Prop) (each : forall x, P x) : forall l, Forall P l :=
  fix go l :=
    match l with
    | nil => Forall_nil P
    | x :: rest => Forall_cons x (each x) (go rest)
    end.

Definition option_all {A} (P : A -> Prop) (o : option A) : Prop :=
  match o with Some x => P x | None => True end.

Definition option_all_intro {A} (P : A -> Prop) (each : forall x, P x) o : option_all P o :=
  match o with Some x => each x | None => I end.

Definition vector_all {A} (P : A -> Prop) (v : vector A) : Prop :=
  Forall P (list_of_vector v).

Definition vector_all_intro {A} (P : A -> Prop) (each : forall x, P x) v : vector_all P v :=
  let (l) return vector_all P v := v in Forall_intro P each l.

(** * Equality reflects [=], one constructor at a time *)

Definition reflects_at {A} `{Eq A} (x : A) : Prop := forall y, eqb x y = true <-> x = y.

(** Unlike an implication, it costs next to nothing to prove where the test fails, as it
    does for almost every pair of constructors. *)
Definition only_if (test : bool) (P : Prop) : Prop := if test then P else True.

Lemma reflects_constructor {A T} `{Eq A} `{Eq T} (C : A -> T) (a : A) :
  reflects_at a ->
  (forall b, eqb (C a) (C b) = eqb a b) ->
  (forall y, only_if (eqb (C a) y) (exists b, y = C b)) ->
  reflects_at (C a).
Proof.
  intros inner same only y; split.
  - intros equal; specialize (only y); rewrite equal in only; destruct only as [b ->].
    f_equal; apply inner; now rewrite <- same.
  - intros <-; rewrite same; now apply inner.
Qed.

Lemma built_by {A T} (C : A -> T) (b : A) {test} : only_if test (exists a, C b = C a).
Proof. destruct test; [ now exists b | exact I ]. Qed.

Lemma reflects_constant {T} `{Eq T} (c : T) :
  eqb c c = true -> (forall y, only_if (eqb c y) (y = c)) -> reflects_at c.
Proof.
  intros same only y; split; [ intros equal | now intros <- ].
  specialize (only y); now rewrite equal in only.
Qed.

(** For a record, which is compared as the tuple of its fields. *)
Lemma reflects_fields {A T} `{Eq A} `{Eq T} (fields : T -> A) (build : A -> T) (x : T) :
  reflects_at (fields x) ->
  (forall y, eqb x y = eqb (fields x) (fields y)) ->
  (forall y, build (fields y) = y) ->
  reflects_at x.
Proof. intros inner same back y; rewrite same, (inner (fields y)); split; congruence. Qed.

Lemma reflects_both {A B} `{Eq A} `{Eq B} (a : A) (b : B) :
  reflects_at a -> reflects_at b -> reflects_at (a, b).
Proof.
  intros first second [c d]; change (eqb a c && eqb b d = true <-> (a, b) = (c, d)).
  rewrite andb_true_iff, (first c), (second d); intuition congruence.
Qed.

Lemma reflects_elements {A} `{Eq A} (l : list A) : Forall reflects_at l -> reflects_at l.
Proof.
  induction 1 as [|x xs first _ rest]; intros [|y ys]; try easy.
  change (eqb x y && eqb xs ys = true <-> x :: xs = y :: ys).
  rewrite andb_true_iff, (first y), (rest ys); intuition congruence.
Qed.

Lemma reflects_content {A} `{Eq A} (o : option A) : option_all reflects_at o -> reflects_at o.
Proof.
  destruct o as [x|]; intros inner [y|]; try easy.
  change (eqb x y = true <-> Some x = Some y); rewrite (inner y); split; congruence.
Qed.

Lemma reflects_items {A} `{Eq A} (v : vector A) : vector_all reflects_at v -> reflects_at v.
Proof.
  destruct v as [xs]; intros inner [ys].
  change (eqb xs ys = true <-> vector_of_list xs = vector_of_list ys).
  rewrite (reflects_elements xs inner ys); split; congruence.
Qed.

#[export] Instance reflects_list {A} `{each : EqReflects A} : EqReflects (list A) :=
  fun l => reflects_elements l (Forall_intro _ each l).

#[export] Instance reflects_option {A} `{each : EqReflects A} : EqReflects (option A) :=
  fun o => reflects_content o (option_all_intro _ each o).

#[export] Instance reflects_vector {A} `{each : EqReflects A} : EqReflects (vector A) :=
  fun v => reflects_items v (vector_all_intro _ each v).

#[export] Instance reflects_prod {A B} `{first : EqReflects A} `{second : EqReflects B} :
  EqReflects (A * B) := fun '(a, b) => reflects_both a b (first a) (second b).

(** The guard check takes exponential time over the nested instances of a wide tuple,
    and linear time once they are unfolded. *)
Ltac unfold_tuples term :=
  let unfolded :=
    eval cbv beta delta
      [eqb eq_prod eqb_prod eqb_eq reflects_prod encode encode_prod decode decode_prod] in term in
  exact unfolded.
