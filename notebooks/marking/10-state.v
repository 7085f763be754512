Lemma exercise_1 (xs : list Z) : count xs = List.length xs.
Proof. pose proof (count_THM xs _ (conj eq_refl eq_refl)). lia. Qed.

Lemma exercise_2 x n : n >= 0 -> fst (times_loop x 0 n) = n * x.
Proof. intro. rewrite times_invariant; lia. Qed.
