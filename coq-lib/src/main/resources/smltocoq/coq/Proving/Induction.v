(** The inductions that a goal suggests: on a function's recursion, a datatype or an int. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith List Lia Zwf.
From Equations Require Import Equations.
From SmlToCoq Require Import Types Failure Equality.
From SmlToCoq Require Import Proving.Calls Proving.Simplification Proving.Cases.

Local Open Scope Z_scope.

(** Moves into the goal the hypotheses, and the variables that a recursion on [x] could change. *)
Ltac generalize_around x :=
  repeat match goal with
         | H : ?T |- _ =>
             lazymatch T with EqReflects _ => fail | forall _, _ => fail | _ => is_proposition T end;
             revert H
         end;
  repeat match goal with
         | y : ?T |- ?G =>
             assert_fails (constr_eq x y);
             lazymatch T with
             | Type => fail | Set => fail | _ -> _ => fail | Eq _ => fail | Inhabited _ => fail
             | _ => some_traversal_in G ltac:(fun call => takes x call; takes y call); revert y
             end
         end.

Ltac structural_induction x := generalize_around x; induction x.

Lemma int_induction (P : Z -> Prop) :
  (forall n, (forall m, 0 <= m < n -> P m) -> P n) -> forall n, P n.
Proof.
  intros step n; induction n as [n IH] using (well_founded_ind (Zwf_well_founded 0)).
  apply step; intros m H; apply IH; unfold Zwf; lia.
Qed.

(** The hypothesis gets its variables before its bound, where [instance_at] looks for them. *)
Ltac strong_induction n :=
  let IH := fresh "IH" in
  generalize_around n; induction n as [n IH] using int_induction;
  try (first [ pose proof (fun m x y bound => IH m bound x y)
             | pose proof (fun m x bound => IH m bound x) ];
       clear IH).

(** Unfolds a call whatever its argument, or splits a variable that keeps its clauses apart. *)
Ltac open_call call := first [ with_body call replace_call | split_argument call ].

Ltac is_tuple_of_variables t :=
  lazymatch t with (?a, ?b) => is_tuple_of_variables a; is_tuple_of_variables b | _ => is_var t end.

(** Turns [call = (q, r)] into [q = fst call] and [r = snd call], and substitutes. *)
Ltac project_results :=
  repeat match goal with
         | H : ?t = (?a, ?b) |- _ =>
             is_tuple_of_variables (a, b);
             assert (fst t = a /\ snd t = b) as [? ?] by (rewrite H; split; reflexivity);
             clear H; try subst a; subst b
         end.

(** Gives [use] the call with a variable for each tuple, which an equation now ties to it. *)
Ltac name_tuples call use :=
  lazymatch call with
  | ?f (?a, ?b) =>
      is_tuple_of_variables (a, b);
      name_tuples f ltac:(fun g =>
        let p := fresh "p" in let E := fresh "E" in
        remember (a, b) as p eqn:E; symmetry in E; use (g p))
  | ?f ?x =>
      first [ is_var x | assert_fails (idtac; first [ is_constructed x | varies x ]) ];
      name_tuples f ltac:(fun g => use (g x))
  | _ => use call
  end.

Ltac revert_variables_outside t :=
  repeat match goal with
         | x : ?T |- _ =>
             assert_fails (idtac; occurs x t); assert_fails (idtac; is_proposition T);
             first [ clear x | revert x ]
         end.

(** [funelim], less its dependent elimination, which can take minutes on [call = (q, r)]. *)
Ltac functional_induction call :=
  let f := head_of call in
  is_recursive f; project_results;
  name_tuples call ltac:(fun call =>
    repeat match goal with
           | H : ?T |- _ =>
               lazymatch T with (_, _) = ?p => assert_fails (idtac; takes p call) | _ => idtac end;
               is_proposition T; assert_fails (idtac; is_general T); revert H
           end;
    revert_variables_outside call;
    repeat match goal with H : (_, _) = _ |- _ => revert H end;
    revert_variables_outside call;
    apply_funelim call;
    repeat match goal with x : _ |- _ => occurs x call; clear x end).

(** Tries the inductions that the goal suggests, each followed by [next] on every case. *)
Ltac some_induction_from first_choice next :=
  first
    [ each_call first_choice ltac:(fun call => functional_induction call; solve [ next ])
    | match goal with
      | x : _ |- ?G =>
          has_cases x; assert_fails (idtac; let T := type of x in constr_eq T bool);
          occurs x G; structural_induction x; solve [ next ]
      | n : Z |- ?G =>
          once some_call_in G ltac:(fun call => takes n call);
          strong_induction n; intros;
          some_call_in_goal ltac:(fun call => takes n call; open_call call); solve [ next ]
      end ].

Ltac some_induction next := some_induction_from tt next.
