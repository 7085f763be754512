(** When the [_exn] versions of the Basis's list functions return. Translated code does not import
    this file, so a proof names these as in [apply ReturnFacts.map_returns]. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Bool List Lia.
From SmlToCoq Require Import Handlers Basis.Lists Basis.Raising Basis.Traversals.
From SmlToCoq Require Import ArrayTrees Basis.Arrays.

Local Open Scope Z_scope.

Local Notation returns call := (exists v, call = Returns v).

Definition always_returns {A B} (f : A -> outcome B) : Prop := forall x, returns (f x).

(** Marks what [sml_returns] has guessed that a recursion needs. *)
Inductive Guessed (P : Prop) : Prop := Guess (proof : P).

Lemma nth_returns {A} (l : list A) i : 0 <= i < Z.of_nat (Datatypes.length l) -> returns (nth_exn (l, i)).
Proof.
  intro inside; unfold nth_exn, List.length.
  rewrite (proj2 (Z.leb_le 0 i)), (proj2 (Z.ltb_lt i _)) by lia; cbn.
  destruct (nth_error l (Z.to_nat i)) eqn:found; [ eauto | apply nth_error_None in found; lia ].
Qed.

Lemma sub_returns {A} (a : array A) i : 0 <= i < Array.length a -> returns (Array.sub_exn (a, i)).
Proof.
  intro inside; destruct (Array.get_inside a i inside) as [x _].
  rewrite (@Array.sub_returns A x) by assumption; eauto.
Qed.

Lemma in_range x first count : In x (List.range first count) -> first <= x < first + Z.of_nat count.
Proof.
  revert first; induction count as [|n IH]; intros first member; [ destruct member | ].
  destruct member as [-> | later]; [ | apply IH in later ]; lia.
Qed.

(** Leaves the case of a first element that gives [y], and a rest that gives [rest] by [E]. *)
Local Tactic Notation "traverse" constr(l) "as" ident(y) ident(rest) ident(E) :=
  let x := fresh in let IH := fresh "IH" in let each := fresh "each" in
  induction l as [|x ? IH]; intro each; cbn; [ now eauto | ];
  destruct (each x (or_introl eq_refl)) as [y ->]; cbn;
  destruct IH as [rest E]; [ intros; apply each; now right | ].

Section Traversals.
  Context {A B : Type}.
  Local Notation on_each f l := (forall x : A, In x l -> returns (f x)).

  Lemma map_returns (f : A -> outcome B) l : on_each f l -> returns (map_exn f l).
  Proof. traverse l as y rest E; rewrite E; cbn; eauto. Qed.

  Lemma app_returns (f : A -> outcome unit) l : on_each f l -> returns (app_exn f l).
  Proof. traverse l as y rest E; eauto. Qed.

  Lemma find_returns (p : A -> outcome bool) l : on_each p l -> returns (find_exn p l).
  Proof. traverse l as y rest E; destruct y; eauto. Qed.

  Lemma existsb_returns (p : A -> outcome bool) l : on_each p l -> returns (existsb_exn p l).
  Proof. traverse l as y rest E; destruct y; eauto. Qed.

  Lemma all_returns (p : A -> outcome bool) l : on_each p l -> returns (all_exn p l).
  Proof. traverse l as y rest E; destruct y; eauto. Qed.

  Lemma filter_returns (p : A -> outcome bool) l : on_each p l -> returns (filter_exn p l).
  Proof. traverse l as y rest E; rewrite E; cbn; eauto. Qed.

  Lemma partition_returns (p : A -> outcome bool) l : on_each p l -> returns (partition_exn p l).
  Proof. traverse l as y rest E; rewrite E; destruct rest; cbn; eauto. Qed.

  Lemma foldl_returns (f : A * B -> outcome B) b l :
    (forall x b, In x l -> returns (f (x, b))) -> returns (foldl_exn f b l).
  Proof.
    revert b; induction l as [|x l IH]; intros b each; cbn; [ now eauto | ].
    destruct (each x b (or_introl eq_refl)) as [y ->]; apply IH; intros; apply each; now right.
  Qed.

  Lemma foldr_returns (f : A * B -> outcome B) b l :
    (forall x b, In x l -> returns (f (x, b))) -> returns (foldr_exn f b l).
  Proof.
    induction l as [|x l IH]; intro each; cbn; [ now eauto | ].
    destruct IH as [y ->]; intros; apply each; [ now right | now left ].
  Qed.
End Traversals.
