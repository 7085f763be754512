Goal forall n r, stages n = r /\ (n =? 0) = true -> (r =? n) = true.
Proof. sml_auto. Qed.

Goal forall n, n <= 0 -> n <= depths n.
Proof. intro n; funelim (depths n); destruct (dec _); lia. Qed.
