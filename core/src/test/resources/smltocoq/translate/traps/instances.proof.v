Lemma len_nonneg (l : list Z) : len l >= 0.
Proof. funelim (len l); simp len; lia. Qed.

Lemma len_append (l m : list string) : len (append (l, m)) = len l + len m.
Proof. funelim (append (l, m)); simp append len; [lia |]. Fail clear Heqcall. lia. Qed.

Lemma member_nonempty (x : Z * bool) l : member x l = true -> l <> [].
Proof. funelim (member x l); simp member; congruence. Qed.
