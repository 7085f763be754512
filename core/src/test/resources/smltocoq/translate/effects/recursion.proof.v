Lemma fact_raises n : n < 0 -> fact_exn n = Raises (Negative n).
Proof. intros; funelim (fact_exn n); destruct (dec (n <? 0)); [ reflexivity | lia ]. Qed.
Lemma lookup_raises_only_Empty (k : Z) (l : list (Z * Z)) e :
  lookup_exn (k, l) = Raises e -> e = Empty.
Proof.
  induction l as [|[a b] l]; simp lookup_exn; [ congruence | ].
  destruct (k =? a); [ discriminate | assumption ].
Qed.
