Lemma exercise_1 k s : area (scale (k, s)) = k * k * area s.
Proof. pose proof (scale_THM k s _ (conj eq_refl eq_refl)). lia. Qed.

Lemma exercise_2 {A B} (p : A * B) : swap (swap p) = p.
Proof. apply swap_twice. Qed.
