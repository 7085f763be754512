Lemma exercise_1 (x : Z) q : Slow.toList (Slow.enqueue (x, q)) = Slow.toList q ++ [x].
Proof. apply Slow.joins_last. Qed.

Lemma exercise_2 last xs : expand (last, differences (last, xs)) = xs.
Proof. apply expand_undoes. Qed.
