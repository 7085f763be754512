Lemma both {A} : (forall t : tree A, t = t) /\ (forall f : forest A, f = f).
Proof. apply tree_forest_mutind; congruence. Qed.
Check forest_ind : forall A (P : forest A -> Prop),
  P Bare -> (forall t f, P f -> P (Grove (t, f))) -> forall f, P f.
Lemma counts (i : index) : count i >= 0.
Proof. induction i using index_ind; simp count; lia. Qed.
Lemma reflects (a b : program * index * flip Z string) : (a =? b) = true -> a = b.
Proof. apply eqb_eq. Qed.
