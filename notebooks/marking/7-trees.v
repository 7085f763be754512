Lemma exercise_1 t : eqb (inorder (mirror t)) (rev (inorder t)) = true.
Proof. exact (mirror_THM t _ (conj eq_refl eq_refl)). Qed.

Lemma exercise_2 {A} (t : rope A) : solid t = true -> inorder t <> [].
Proof. apply solid_holds. Qed.
