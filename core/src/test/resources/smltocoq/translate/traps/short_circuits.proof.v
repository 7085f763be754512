Lemma member_In (x : Z) l : member x l = true <-> In x l.
Proof.
  induction l; simp member; simpl; [easy |].
  rewrite orb_true_iff, IHl, eqb_eq; intuition.
Qed.

Lemma member_app (x : Z) l m : member x (l ++ m) = member x l || member x m.
Proof.
  induction l; simpl; autorewrite with member; [reflexivity |].
  now rewrite IHl, orb_assoc.
Qed.

Lemma member_head (x : Z) l : member x (x :: l) = true.
Proof. rewrite member_equation_2; apply orb_true_iff; left; apply eqb_refl. Qed.

Lemma member_tail (x y : Z) l : member x l = true -> member x (y :: l) = true.
Proof. intro H; rewrite member_equation_2; destruct (x =? y); simpl; auto. Qed.

Lemma atLeast_tail n x l : atLeast (n, x :: l) = true -> atLeast (n, l) = true.
Proof.
  simp atLeast; intro H.
  match goal with H : _ && _ = true |- _ => apply andb_prop in H; tauto end.
Qed.

Lemma atLeast_head n x l : atLeast (n, x :: l) = true -> n <= x.
Proof. rewrite atLeast_equation_2; lia. Qed.

Lemma within_root x l r : within (x, Node (l, x, r)) = true.
Proof. simp within; now rewrite eqb_refl, orb_true_l. Qed.

Lemma both_parts l : both l = true -> atLeast (1, l) = true /\ positive l = true.
Proof. apply_funelim (both l); intros xs H; now rewrite andb_true_iff in H. Qed.

Lemma positive_In l x : positive l = true -> In x l -> x > 0.
Proof. simp positive; rewrite forallb_forall; intros H I; apply H in I; lia. Qed.

Lemma positive_app l m : positive (l ++ m) = positive l && positive m.
Proof. rewrite !positive_equation_1; now rewrite forallb_app. Qed.

Lemma positive_cons x l : positive (x :: l) = true -> x > 0.
Proof. simp positive; simpl; rewrite andb_true_iff; lia. Qed.

Lemma meets_witness (l m : list Z) : meets l m = true -> exists x, In x l /\ In x m.
Proof.
  rewrite meets_equation_1, existsb_exists; intros (x & I & M).
  exists x; now rewrite <- (member_In x m).
Qed.

Lemma labelled_kid x y k kids : In k kids -> labelled x k = true -> labelled x (Rose (y, kids)) = true.
Proof. intros; simp labelled; destruct (x =? y); [easy |]; rewrite existsb_exists; eauto. Qed.

Lemma down_bound p : 0 <= down p.
Proof.
  apply_funelim (down p); intros n xs IH.
  destruct (dec ((n >? 0) && member n xs)) as [E | E]; [specialize (IH E) |]; lia.
Qed.

Lemma all_head (p : Z -> bool) x l : all p (x :: l) = true -> all p l = true.
Proof. simp all; destruct (p x); [intro H; now rewrite H | discriminate]. Qed.

Lemma member_second (x y : Z) l : member x (y :: x :: l) = true.
Proof. sml_auto. Qed.
