Check doc_ind : forall P : doc -> Prop, P Text ->
  (forall r, rose_all P r -> P (Outline r)) -> forall d, P d.
Lemma in_a_rose (P : doc -> Prop) d rs :
  rose_all P (Rose (d, rs)) -> P d /\ Forall (rose_all P) rs.
Proof. cbn; now rewrite list_every_Forall. Qed.
Lemma first_natural d : 0 <= first d.
Proof. induction d as [|[[d rs]] IH]; simp first; [ | destruct IH ]; lia. Qed.
Lemma reflects (a b : garden * value * stmt Z) : (a =? b) = true -> a = b.
Proof. apply eqb_eq. Qed.
