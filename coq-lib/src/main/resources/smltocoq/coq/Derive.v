(** What the induction principles and instances derived for a datatype are made of.

    A datatype may be nested through [list], [option], [vector] and pairs. Coq's guard
    check then looks into the terms below, so they are transparent, and they take what
    they know of the elements outside their [fix]. *)
Local Set Warnings "-deprecated".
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

(** The predicate of a rose tree calls itself on the elements of a list. The guard check
    follows it into these, as it cannot into [Forall]. *)
Definition list_every {A} (P : A -> Prop) : list A -> Prop :=
  fix go l := match l with nil => True | x :: rest => P x /\ go rest end.

Definition list_every_intro {A} (P : A -> Prop) (each : forall x, P x) :
  forall l, list_every P l :=
  fix go l := match l with nil => I | x :: rest => conj (each x) (go rest) end.

Lemma list_every_Forall {A} (P : A -> Prop) l : list_every P l <-> Forall P l.
Proof. induction l; cbn; [ easy | now rewrite Forall_cons_iff, IHl ]. Qed.

Definition vector_every {A} (P : A -> Prop) (v : vector A) : Prop :=
  let (l) := v in list_every P l.

Definition vector_every_intro {A} (P : A -> Prop) (each : forall x, P x) v : vector_every P v :=
  let (l) return vector_every P v := v in list_every_intro P each l.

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
Lemma reflects_fields {A T} `{Eq A} `{Eq T} (fields : T -> A) (x : T) :
  reflects_at (fields x) ->
  (forall y, eqb x y = eqb (fields x) (fields y)) ->
  (forall y, fields x = fields y -> x = y) ->
  reflects_at x.
Proof. intros inner same injective y; rewrite same, (inner (fields y)); split; [ auto | congruence ]. Qed.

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

(** * The tactics that derived instances are written with *)

(** The guard check takes exponential time over the nested instances of a wide tuple,
    and linear time once they are unfolded. *)
Ltac unfold_tuples term :=
  let unfolded :=
    eval cbv beta delta
      [eqb eq_prod eqb_prod eqb_eq reflects_prod encode encode_prod decode decode_prod] in term in
  exact unfolded.

Ltac compare_arguments a b :=
  lazymatch type of a with
  | context [ (_ * _ * _ * _ * _)%type ] => unfold_tuples (eqb a b)
  | _ => exact (eqb a b)
  end.

(** A [bool] whose type keeps the operands in sight, as [case] takes them apart. *)
Definition verdict {T} (x y : T) : Set := bool.

(** Most pairs of constructors differ. Their cases are checked once, with the whole term. *)
Ltac compare_by arguments x y :=
  change (verdict x y); case x; intros; case y; intros;
  lazymatch goal with
  | |- verdict ?c ?c => exact true
  | |- verdict (?C ?a) (?C ?b) => arguments a b
  | _ => exact_no_check false
  end.

Ltac compare_constructors x y := compare_by compare_arguments x y.

(** For a datatype that is nested through several containers, whose costs multiply. *)
Ltac compare_nested x y := compare_by ltac:(fun a b => unfold_tuples (eqb a b)) x y.

Ltac only_this_constructor :=
  let y := fresh "y" in
  intros y; case y; intros;
  lazymatch goal with
  | |- only_if _ (?c = ?c) => exact eq_refl
  | |- only_if _ (exists _, ?C ?b = ?C _) => exact (built_by C b)
  | _ => exact_no_check I
  end.

Ltac reflect_constructors x :=
  case x;
  lazymatch goal with
  | |- forall _, _ =>
      let a := fresh "a" in
      intros a;
      lazymatch goal with |- reflects_at (?C a) => apply (reflects_constructor C a) end;
      [ let proof := constr:(eqb_eq a) in unfold_tuples proof
      | exact (fun _ => eq_refl)
      | only_this_constructor ]
  | _ => apply reflects_constant; [ exact eq_refl | only_this_constructor ]
  end.

(** Starts a recursion that class resolution can use as the instance being defined. *)
Ltac recursive_instance :=
  lazymatch goal with
  | |- ?class => let go := fresh "go" in red; fix go 1; pose (go : class)
  end.

Ltac derive_eq :=
  recursive_instance;
  let x := fresh "x" in let y := fresh "y" in intros x y; compare_constructors x y.

Ltac derive_reflects :=
  recursive_instance;
  let x := fresh "x" in intros x; change (reflects_at x); reflect_constructors x.

(** For a record, given the function from it to the tuple of its fields. *)
Ltac compare_fields fields :=
  let x := fresh "x" in let y := fresh "y" in
  intros x y; unfold_tuples (eqb (fields x) (fields y)).

Ltac reflect_fields fields :=
  let x := fresh "x" in
  intros x; apply (reflects_fields fields x);
  [ let proof := constr:(eqb_eq (fields x)) in unfold_tuples proof
  | exact (fun _ => eq_refl)
  | destruct x; intros []; cbn;
    (* [congruence] takes minutes over fifteen fields. *)
    first [ let same := fresh in intros same; injection same; clear same; intros; subst; reflexivity
          | congruence ] ].

(** * Streams *)

Lemma equal_once_rebuilt {T} (rebuild : T -> T) (s t : T) :
  (forall x, rebuild x = x) -> rebuild s = rebuild t -> s = t.
Proof. congruence. Qed.

(** Proves that a call of a [CoFixpoint] equals its body, given the identity as a match. *)
Ltac unfold_under rebuild :=
  apply (equal_once_rebuilt rebuild); [ intros []; reflexivity | reflexivity ].
