Lemma mirror_size {A} (t : tree A) : size (mirror t) = size t.
Proof. induction t as [|l IHl x r IHr]; simp mirror size; lia. Qed.
Lemma node_size {A} (l r : tree A) x : size (Node (l, x, r)) > 0.
Proof. assert (forall t : tree A, size t >= 0) as H by (intros t; induction t; simp size; lia).
  simp size. pose proof (H l). pose proof (H r). lia. Qed.
Check rose_ind : forall P : rose -> Prop,
  (forall n l, Forall P l -> P (Rose (n, l))) -> forall r, P r.
Check json_ind : forall P : json -> Prop, P Null ->
  (forall l, Forall P l -> P (Arr l)) ->
  (forall l, Forall (fun e => P (snd e)) l -> P (Obj l)) ->
  (forall o, option_all P o -> P (Maybe o)) -> forall j, P j.
Check bin_ind : forall P : bin -> Prop, P Tip ->
  (forall a, P a -> forall b, P b -> P (Fork (a, b))) -> forall b, P b.
Check ordinal_ind : forall P : ordinal -> Prop, P Zero -> (forall o, P o -> P (Succ o)) ->
  (forall f, (forall n, P (f n)) -> P (Limit f)) -> forall o, P o.
Lemma in_a_tree (P : folder -> Prop) l f r : tree_all P (Node (l, f, r)) -> P f.
Proof. simpl; tauto. Qed.
Lemma by_induction (f : folder) (t : term) : f = f /\ t = t.
Proof. induction f; induction t; auto. Qed.
Lemma reflects (a b : folder) (s t : term) (v w : wide) :
  ((a, s, v) =? (b, t, w)) = true -> (a, s, v) = (b, t, w).
Proof. apply eqb_eq. Qed.
Inductive mine := Mine (m : mine) | Yours.
Check mine_ind.
