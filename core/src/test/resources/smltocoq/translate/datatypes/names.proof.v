Lemma latest (P' : t -> Prop) :
  P' V -> (forall l, List.Forall P' l -> P' (T l)) -> forall u, P' u.
Proof. intros ? ? u; induction u; auto. Qed.
