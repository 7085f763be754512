Lemma exercise_1 xs ys : len (merge (xs, ys)) = len xs + len ys.
Proof. apply len_merge. Qed.

Lemma exercise_2 n : roundDown n <= n /\ roundDown n mod 10 = 0.
Proof. pose proof (roundDown_THM n _ (conj eq_refl eq_refl)). lia. Qed.
