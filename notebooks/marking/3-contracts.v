Lemma exercise_1 a b c :
  middle (a, b, c) = a + b + c - Z.min a (Z.min b c) - Z.max a (Z.max b c).
Proof. pose proof (middle_THM a b c _ (conj eq_refl eq_refl)) as H. sml_auto. Qed.

Lemma exercise_2 xs soFar : count (xs, soFar) = soFar + Z.of_nat (Datatypes.length xs).
Proof. pose proof (count_THM xs soFar _ (conj eq_refl eq_refl)) as H. sml_auto. Qed.
