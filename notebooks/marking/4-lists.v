Lemma exercise_1 {A} (xs : list A) : len (reverse xs) = len xs.
Proof. apply len_reverse. Qed.

Lemma exercise_2 {A} (xs : list A) : reverse (reverse xs) = xs.
Proof. apply reverse_twice. Qed.
