Check token : Set.
Fail Check token : Prop.
Fail Check phantom Z : Prop.
Lemma nests_induction {A} (n : nest A) : n = n.
Proof. induction n; reflexivity. Qed.
Check (fun A => _ : Inhabited (nest A * phantom A)).
Check (_ : Inhabited (choice void Z)).
Fail Definition no_value : Inhabited void := _.
Fail Definition no_test : Eq measured := _.
Lemma reflects (a b : nest Z * inside) : (a =? b) = true -> a = b.
Proof. apply eqb_eq. Qed.
