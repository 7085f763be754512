(** The result in the clause that a partial function's precondition rules out. *)
Definition impossible {A} (absurd : False) : A := match absurd with end.

(** Proves the precondition of a partial function for an argument whose shape is
    visible: a disjunction of conjunctions of [exists y1 y2, arg = y1 :: y2].
    It runs in the middle of a term, where [split] or [eexists] would also pick
    instances for the classes around it before their types are known. *)
Ltac in_domain :=
  lazymatch goal with
  | |- _ \/ _ =>
      first [ notypeclasses refine (or_introl _); in_domain
            | notypeclasses refine (or_intror _); in_domain ]
  | |- _ /\ _ => notypeclasses refine (conj _ _); in_domain
  | |- exists _, _ => notypeclasses refine (ex_intro _ _ _); in_domain
  | |- _ => first [ notypeclasses refine eq_refl | assumption ]
  end.
