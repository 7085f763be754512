Lemma second_of_from n : match from n with Cons (_, rest) => rest tt = from (n + 1) end.
Proof. now rewrite from_unfold. Qed.
Lemma mapped_head {A B} (f : A -> B) x rest : exists more, smap f (Cons (x, rest)) = Cons (f x, more).
Proof. rewrite smap_unfold; eauto. Qed.
Check zip_unfold. Check ones_unfold. Check count_unfold. Check ticks_unfold.
Check down_unfold.
