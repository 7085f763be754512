Definition with_hypothesis :
  forall P : bush -> Prop, (forall n a, array_all P a -> P (Bush (n, a))) -> forall b, P b := bush_ind.
Definition by_a_measure := sum_elim.

Lemma filling_keeps_the_length n (a : array Z) i : Array.length (squares_fill n a i) = Array.length a.
Proof. sml_auto. Qed.

Goal forall (a : array Z) i x,
  0 <= i < Array.length a -> Array.sub (Array.update (Array.update (a, i, x), i + 1, 0), i) = x.
Proof. sml_auto. Qed.

Goal forall r q c s, r <> q -> Store.contents r (Store.after (paint (r, q, c)) s) = c.
Proof. sml_auto. Qed.

Goal forall (r : ref chain) x s, Store.contents r (Store.written r x s) = x.
Proof. sml_auto. Qed.
