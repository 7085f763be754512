(** Sizes, and what the Basis does to them. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Lia ZifyBool Bool String List.
From SmlToCoq Require Import Types Failure Equality Basis.Lists Basis.Text Basis.Integers.
Import ListNotations.

Section ListSize.
  Context {A : Type} (weight : A -> nat).

  (** One for each element, and its weight. With no weights it is [length]. *)
  Fixpoint list_size (l : list A) : nat :=
    match l with [] => 0 | x :: rest => S (weight x + list_size rest) end.

  Lemma list_size_tl l : list_size (tl l) <= list_size l - 1.
  Proof. destruct l; cbn; lia. Qed.

  Lemma list_size_empty l : length l <= list_size l /\ (length l = 0 -> list_size l = 0).
  Proof. induction l; cbn; lia. Qed.

  Lemma list_size_app l m : list_size (l ++ m) = list_size l + list_size m.
  Proof. induction l; cbn; lia. Qed.

  Lemma list_size_rev l : list_size (rev l) = list_size l.
  Proof. induction l; cbn; rewrite ?list_size_app; cbn; lia. Qed.

  Lemma list_size_filter p l : list_size (filter p l) <= list_size l.
  Proof. induction l as [|x]; cbn; [|destruct (p x); cbn]; lia. Qed.

  Lemma list_size_partition p l :
    list_size (fst (partition p l)) + list_size (snd (partition p l)) = list_size l.
  Proof. induction l as [|x]; cbn; [|destruct (partition p l), (p x); cbn in *]; lia. Qed.
End ListSize.

Definition option_size {A} (weight : A -> nat) (o : option A) : nat :=
  match o with None => 0 | Some x => S (weight x) end.

Lemma length_tl {A} (l : list A) : length (tl l) = length l - 1.
Proof. destruct l; cbn; lia. Qed.

Lemma length_mapPartial {A B} (f : A -> option B) l : length (List.mapPartial f l) <= length l.
Proof. unfold List.mapPartial; induction l as [|x]; cbn; [|destruct (f x); cbn]; lia. Qed.

Local Open Scope Z_scope.

Lemma length_take {A} (l : list A) i :
  0 <= i <= Z.of_nat (length l) -> Z.of_nat (length (List.take (l, i))) = i.
Proof.
  intro; unfold List.take, List.length.
  replace (_ && _) with true by lia; rewrite firstn_length; lia.
Qed.

Lemma length_drop {A} (l : list A) i :
  0 <= i <= Z.of_nat (length l) ->
  Z.of_nat (length (List.drop (l, i))) = Z.of_nat (length l) - i.
Proof.
  intro; unfold List.drop, List.length.
  replace (_ && _) with true by lia; rewrite skipn_length; lia.
Qed.

Lemma size_substring s i n :
  0 <= i -> 0 <= n -> i + n <= String.size s -> String.size (String.substring (s, i, n)) = n.
Proof.
  intros Hi Hn Hs; unfold String.substring.
  replace (_ && _) with true by lia; unfold String.size in *.
  enough (H : forall s i n, (i + n <= String.length s)%nat ->
                            String.length (Strings.String.substring i n s) = n)
    by (rewrite H; lia).
  clear; induction s as [|c s IH]; intros [|i] [|n] H; cbn in *; rewrite ?IH; lia.
Qed.

Lemma eqb_empty_r (s : string) : eqb s ""%string = (String.size s =? 0).
Proof. now destruct s. Qed.

Lemma null_length {A} (l : list A) : List.null l = Nat.eqb (length l) 0.
Proof. now destruct l. Qed.

Lemma eqb_nil_r {A} (test : Eq A) (l : list A) : eqb l [] = List.null l.
Proof. now destruct l. Qed.

Lemma eqb_nil_l {A} (test : Eq A) (l : list A) : eqb [] l = List.null l.
Proof. now destruct l. Qed.

Lemma compare_order a b o :
  Int.compare (a, b) = o -> match o with LESS => a < b | EQUAL => a = b | GREATER => b < a end.
Proof. intros <-; cbn; now destruct (Z.compare_spec a b). Qed.

Lemma quotient_bounds a b :
  (0 <= a -> 0 < b -> 0 <= a / b <= a) /\ (0 < a -> 1 < b -> 2 * (a / b) <= a).
Proof. Z.div_mod_to_equations; nia. Qed.

Lemma square_bounds a : a <= a * a /\ - a <= a * a.
Proof. nia. Qed.
