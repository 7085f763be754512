Lemma sum_returns l : Forall (fun x => 0 <= x) l -> sum_exn l = Returns (sum l).
Proof.
  induction 1; simp sum_exn sum check_exn check; [reflexivity |].
  destruct (x <? 0) eqn:E; [lia |]. rewrite IHForall. reflexivity.
Qed.
Lemma sum_raises l e : sum_exn l = Raises e -> exists n, e = Negative n /\ n < 0.
Proof.
  induction l as [|x l IH]; simp sum_exn check_exn; [discriminate |].
  destruct (x <? 0) eqn:E; simpl.
  - intros [= <-]. exists x. split; [reflexivity | lia].
  - destruct (sum_exn l); simpl; [discriminate | assumption].
Qed.
Lemma subset_adds_up l : forall n r, subset_exn (l, n) = Returns r -> fold_right Z.add 0 r = n.
Proof.
  induction l as [|x l IH]; intros n r.
  - destruct n; simp subset_exn; now intros [= <-].
  - simp subset_exn. destruct (subset_exn (l, n - x)) eqn:E.
    + intros [= <-]. apply IH in E. simpl. lia.
    + destruct (caught Change e); [apply IH | discriminate].
Qed.
Lemma triangle_returns n : 0 <= n -> exists t, triangle_exn n = Returns t.
Proof.
  funelim (triangle_exn n); intros. destruct (dec (n <? 0)) as [|Sign]; [lia |].
  destruct (n =? 0) eqn:Zero; [eauto |].
  simp check_exn. rewrite Sign. simpl.
  edestruct H as [t ->]; simpl; eauto; lia.
Qed.
