(** The Basis's list functions in terms of Coq's, and the rewriting database [sml]. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Bool String List Lia.
From SmlToCoq Require Import Basis.Lists Basis.Text.
Import ListNotations.

Local Open Scope Z_scope.

Section Folds.
  Context {A B : Type} (f : A * B -> B).

  Lemma foldl_fold_left b l : List.foldl f b l = fold_left (fun b x => f (x, b)) l b.
  Proof. revert b; induction l; simpl; auto. Qed.

  Lemma foldr_fold_right b l : List.foldr f b l = fold_right (fun x b => f (x, b)) b l.
  Proof. induction l; simpl; congruence. Qed.

  Lemma foldl_app b l m : List.foldl f b (l ++ m) = List.foldl f (List.foldl f b l) m.
  Proof. rewrite !foldl_fold_left; apply fold_left_app. Qed.

  Lemma foldr_app b l m : List.foldr f b (l ++ m) = List.foldr f (List.foldr f b m) l.
  Proof. rewrite !foldr_fold_right; apply fold_right_app. Qed.

  Lemma foldr_rev b l : List.foldr f b (rev l) = List.foldl f b l.
  Proof. rewrite foldl_fold_left, foldr_fold_right; apply fold_left_rev_right. Qed.
End Folds.

Section Tests.
  Context {A : Type} (p : A -> bool).

  Lemma forallb_rev l : forallb p (rev l) = forallb p l.
  Proof. induction l; simpl; rewrite ?forallb_app, ?IHl; simpl; auto; destruct (p a); ring. Qed.

  Lemma existsb_rev l : existsb p (rev l) = existsb p l.
  Proof.
    induction l; simpl; rewrite ?existsb_app, ?IHl; simpl; auto.
    now rewrite orb_false_r, orb_comm.
  Qed.

  Lemma forallb_filter l : forallb p (filter p l) = true.
  Proof. apply forallb_forall; intros x H; now apply filter_In in H. Qed.

  Lemma partition_filters l : partition p l = (filter p l, filter (fun x => negb (p x)) l).
  Proof. induction l as [|x l IH]; simpl; [|rewrite IH; destruct (p x)]; reflexivity. Qed.

  Lemma filter_complement q l :
    (forall x, q x = negb (p x)) -> (length (filter p l) + length (filter q l) = length l)%nat.
  Proof. intro H; induction l as [|x l]; simpl; [|rewrite H; destruct (p x); simpl]; lia. Qed.
End Tests.

Lemma range_length first count : length (List.range first count) = count.
Proof. revert first; induction count as [|n IH]; intro; [reflexivity | exact (f_equal S (IH _))]. Qed.

Lemma append_length s t : String.length (s ++ t) = (String.length s + String.length t)%nat.
Proof. induction s; simpl; auto. Qed.

Lemma explode_length s : length (String.explode s) = String.length s.
Proof. induction s; simpl; auto. Qed.

Lemma implode_length l : String.length (String.implode l) = length l.
Proof. induction l; simpl; auto. Qed.

Lemma explode_implode l : String.explode (String.implode l) = l.
Proof. apply list_ascii_of_string_of_list_ascii. Qed.

Lemma implode_explode s : String.implode (String.explode s) = s.
Proof. apply string_of_list_ascii_of_string. Qed.

#[export] Hint Rewrite app_length rev_length map_length firstn_length skipn_length combine_length
  range_length append_length explode_length implode_length explode_implode implode_explode
  app_nil_r rev_app_distr rev_involutive map_app map_rev filter_app firstn_skipn rev_append_rev
  forallb_app existsb_app @forallb_rev @existsb_rev @forallb_filter @foldl_app @foldr_app
  @partition_filters : sml.
#[export] Hint Rewrite <- app_assoc : sml.
