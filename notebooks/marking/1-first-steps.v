Lemma exercise_1 : product [2; 3; 4] = 24.
Proof. reflexivity. Qed.

Lemma exercise_2 a b : product (a ++ b) = product a * product b /\ product [] = 1.
Proof. split; [apply product_append | reflexivity]. Qed.
