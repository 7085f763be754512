(** SML's [=] as one overloaded boolean test, and the proof that it reflects Coq's. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool Ascii String.
From SmlToCoq Require Import Types.

Class Eq (A : Type) := eqb : A -> A -> bool.

Definition neqb {A} `{Eq A} (x y : A) : bool := negb (eqb x y).

(** Apart from [Eq], so that a translated function carries no proofs. *)
Class EqReflects (A : Type) `{Eq A} : Prop :=
  eqb_eq : forall x y : A, eqb x y = true <-> x = y.

(** The element tests stay outside each [fix], so that the guard check accepts the
    equality of a datatype that is nested through these types. *)
Definition eqb_list {A} (test : A -> A -> bool) : list A -> list A -> bool :=
  fix go xs ys :=
    match xs, ys with
    | nil, nil => true
    | cons x xs, cons y ys => if test x y then go xs ys else false
    | _, _ => false
    end.

Definition eqb_option {A} (test : A -> A -> bool) (a b : option A) : bool :=
  match a, b with
  | None, None => true
  | Some x, Some y => test x y
  | _, _ => false
  end.

Definition eqb_prod {A B} (first : A -> A -> bool) (second : B -> B -> bool)
    (p q : A * B) : bool :=
  let (a, b) := p in let (c, d) := q in if first a c then second b d else false.

Definition eqb_vector {A} (test : A -> A -> bool) (v w : vector A) : bool :=
  let (xs) := v in let (ys) := w in eqb_list test xs ys.

#[export] Instance eq_unit : Eq unit := fun _ _ => true.
#[export] Instance eq_bool : Eq bool := Bool.eqb.
#[export] Instance eq_ascii : Eq ascii := Ascii.eqb.
#[export] Instance eq_string : Eq string := String.eqb.
#[export] Instance eq_order : Eq order := fun a b =>
  match a, b with LESS, LESS | EQUAL, EQUAL | GREATER, GREATER => true | _, _ => false end.
#[export] Instance eq_unsigned {bits} : Eq (unsigned bits) :=
  fun v w => Z.eqb (Z_of_unsigned v) (Z_of_unsigned w).
#[export] Instance eq_list {A} (test : Eq A) : Eq (list A) := eqb_list test.
#[export] Instance eq_option {A} (test : Eq A) : Eq (option A) := eqb_option test.
#[export] Instance eq_vector {A} (test : Eq A) : Eq (vector A) := eqb_vector test.
#[export] Instance eq_prod {A B} (first : Eq A) (second : Eq B) : Eq (A * B) :=
  eqb_prod first second.
(** Last, so that it is the one chosen for a type that nothing else determines. *)
#[export] Instance eq_Z : Eq Z := Z.eqb.

#[export] Instance reflects_unit : EqReflects unit.
Proof. intros [] []; split; reflexivity. Qed.
#[export] Instance reflects_bool : EqReflects bool := Bool.eqb_true_iff.
#[export] Instance reflects_ascii : EqReflects ascii := Ascii.eqb_eq.
#[export] Instance reflects_string : EqReflects string := String.eqb_eq.
#[export] Instance reflects_order : EqReflects order.
Proof. intros [] []; split; easy. Qed.
#[export] Instance reflects_unsigned {bits} : EqReflects (unsigned bits).
Proof. intros [v] [w]; cbv [eqb eq_unsigned Z_of_unsigned]; rewrite Z.eqb_eq; split; congruence. Qed.

#[export] Instance reflects_Z : EqReflects Z := Z.eqb_eq.

(** Equality of the images under an injection. *)
Definition eqb_by {A B} `{Eq B} (image : A -> B) : Eq A := fun x y => eqb (image x) (image y).

Lemma reflects_by {A B} `{EqReflects B} (image : A -> B) :
  (forall x y, image x = image y -> x = y) -> @EqReflects A (eqb_by image).
Proof. intros injective x y; unfold eqb at 1, eqb_by; rewrite eqb_eq; split; [auto | congruence]. Qed.

Section Reflection.
  Context {A} `{EqReflects A}.

  Lemma eqb_refl (x : A) : eqb x x = true.
  Proof. now apply eqb_eq. Qed.

  Lemma eqb_spec (x y : A) : reflect (x = y) (eqb x y).
  Proof. apply iff_reflect; symmetry; apply eqb_eq. Qed.

  Lemma eqb_neq (x y : A) : eqb x y = false <-> x <> y.
  Proof. now destruct (eqb_spec x y). Qed.

  Lemma neqb_neq (x y : A) : neqb x y = true <-> x <> y.
  Proof. unfold neqb; now destruct (eqb_spec x y). Qed.
End Reflection.
