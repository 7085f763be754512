(** Optional: without it, tactics may be slow on a function that has a measure. *)
From Equations Require Import Equations.
From SmlToCoq Require Import Recursion Termination.

(** A function under [by wf] recurses through [descent]. *)
#[export] Hint Extern 0 (WellFounded (Telescopes.tele_measure _ _ _ _)) =>
  refine (descent _ _) : typeclass_instances.

(** Equations proves a function's unfolding lemma by rewriting and simplifying the whole body, once
    for each split. Conversion does the same far more quickly, where the clauses have no [with]. *)
Local Ltac split_variable t :=
  lazymatch t with
  | match ?x with _ => _ end => x
  | ?f _ => split_variable f
  end.

Local Ltac unfold_by_conversion :=
  lazymatch goal with
  | |- @Subterm.FixWf ?A ?R ?WF ?P ?step _ = _ =>
      let unfolding := fresh in
      let function := fresh in
      pose proof (@Subterm.FixWf_unfold_ext A R WF P step) as unfolding;
      set (function := @Subterm.FixWf A R WF P step) in *;
      repeat lazymatch goal with
             | |- _ = ?body => let x := split_variable body in is_var x; destruct x
             end;
      lazymatch goal with
      | |- _ ?x = _ =>
          let proof := constr:(unfolding x) in
          let statement := type of proof in
          change statement; exact_no_check proof
      end
  end.

Ltac Equations.Init.unfold_recursor_ext ::=
  first [ unfold_by_conversion | Subterm.unfold_recursor_ext ].

(** To prove [funelim]'s principle, Equations would first try every obligation on every call. Under
    a lexicographic order, each mismatch takes longer than a new proof. *)
#[export] Hint Extern 0 =>
  match goal with
  | hypothesis : context [below2] |- _ => simple apply hypothesis; solve [ sml_decreases ]
  | hypothesis : context [below3] |- _ => simple apply hypothesis; solve [ sml_decreases ]
  end : rec_decision.

Ltac other_obligation ::=
  simpl in *; Tactics.program_simplify; CoreTactics.equations_simpl; try Tactics.program_solve_wf.
