(** Proves the precondition of a partial function for an argument whose shape is
    visible: a disjunction of conjunctions of [exists y1 y2, arg = y1 :: y2]. *)
Ltac in_domain :=
  lazymatch goal with
  | |- _ \/ _ => first [ left; in_domain | right; in_domain ]
  | |- _ /\ _ => split; in_domain
  | |- exists _, _ => eexists; in_domain
  | |- _ => solve [ reflexivity | assumption ]
  end.
