(** [sml_auto]: induction, simplification and case analysis, with a few guesses at lemmas. *)
From Coq Require Import ZArith Bool List Lia ZifyBool Zwf.
From Equations Require Import Equations.
From SmlToCoq Require Import Types Failure Equality Basis.Lists.
From SmlToCoq Require Import Proving.Calls Proving.Reflection Proving.Simplification.
Import ListNotations.

Local Open Scope Z_scope.

Ltac is_proposition T := lazymatch type of T with Prop => idtac end.

(** * Using what is known *)

Ltac with_holes fact use :=
  lazymatch type of fact with
  | forall _ : ?T, _ =>
      tryif is_proposition T then use fact
      else (let applied := open_constr:(fact _) in with_holes applied use)
  | _ => use fact
  end.

Ltac is_general T :=
  lazymatch T with forall _ : ?A, _ => is_proposition T; assert_fails (idtac; is_proposition A) end.

(** Drops a premise that holds. *)
Ltac discharge :=
  match goal with
  | H : ?P -> _ |- _ =>
      is_proposition P;
      let premise := fresh in
      assert (premise : P) by (clear H; tidy; obvious);
      specialize (H premise); try clear premise
  | H : ?T |- _ =>
      is_general T;
      with_holes H ltac:(fun instance =>
        lazymatch type of instance with
        | (_, _) = (_, _) -> _ =>
            let applied := open_constr:(instance eq_refl) in
            assert_fails (idtac; has_evar applied); pose proof applied; clear H
        end)
  | H : forall _ : ?P, _, premise : ?P |- _ => is_proposition P; specialize (H premise)
  end.

(** [Used fact call] keeps [instantiate_fact] from doing the same thing twice. *)
Inductive Used {P : Prop} (fact : P) : Prop := used.

Ltac match_call pattern call :=
  let f := head_of pattern in let g := head_of call in constr_eq f g; unify pattern call.

(** Adds the instance of a general fact that speaks of [call]. *)
Ltac instance_at fact call :=
  with_holes fact ltac:(fun instance =>
    let T := type of instance in
    lazymatch T with
    | ?pattern = ?result /\ _ -> _ =>
        match_call pattern call;
        first [ unify result call | match goal with _ : call = ?known |- _ => unify result known end ]
    | _ => match T with context [?f ?x] => has_evar (f x); match_call (f x) call end
    end;
    assert_fails (idtac; has_evar instance);
    lazymatch goal with
    | _ : Used instance |- _ => fail
    | _ => pose proof (used instance)
    end).

Ltac some_traversal_in t use :=
  first [ some_call_in t use
        | match t with context [List.foldl ?f ?b ?l] => use (List.foldl f b l) end ].

Ltac some_specific_call use :=
  match goal with
  | |- ?G => some_traversal_in G use
  | _ : ?T |- _ => lazymatch T with Used _ => fail | forall _, _ => fail | _ => some_traversal_in T use end
  end.

(** Every instance that speaks of a call in sight, but none for the calls that these bring. *)
Ltac instantiate_facts :=
  repeat match goal with
         | fact : ?T |- _ => is_general T; some_specific_call ltac:(fun call => instance_at fact call)
         end;
  repeat match goal with
         | U : Used ?instance |- _ => clear U; pose proof instance
         end.

(** Rewrites the goal with an equation that arithmetic cannot use. *)
Ltac use_equation :=
  let usable from to :=
    assert_fails (idtac; is_constructed from); assert_fails (idtac; occurs from to) in
  match goal with
  | H : ?a = ?b :> ?T |- _ =>
      lazymatch T with Z => is_call a | bool => fail | _ => idtac end;
      usable a b; progress rewrite H; clear H
  end.

Ltac split_hypothesis :=
  match goal with
  | |- _ /\ _ => split
  | |- _ <-> _ => split
  | H : _ \/ _ |- _ => destruct H
  | H : List.null ?l = _ |- _ => is_var l; destruct l
  | |- context [@eqb ?A ?test ?x ?y] =>
      assert_fails (constr_eq A Z); destruct (@eqb_spec A test _ x y)
  | |- ?a = true \/ _ => destruct a eqn:?; [ now left | right ]
  end.

(** Simplifies and splits cases until each is closed, or is stuck and goes to [stuck]. *)
Ltac cases_with fuel stuck :=
  sml_simpl;
  first
    [ obvious
    | lazymatch fuel with
      | S ?less =>
          tryif first [ progress repeat discharge | sml_case | use_equation | split_hypothesis ]
          then cases_with less stuck
          else stuck
      end ].

Ltac cases stuck := cases_with 16%nat stuck.

Ltac has_facts := match goal with _ : ?T |- _ => is_general T end.

(** As [cases], but a stuck case first gets the instances of the general facts. *)
Ltac cases_and_facts stuck :=
  cases ltac:(idtac; tryif has_facts then (instantiate_facts; cases stuck) else stuck).

Ltac finish := cases_and_facts ltac:(idtac; nonlinear).

(** * Induction *)

Ltac is_recursive_data x :=
  let T := type of x in
  let T := eval hnf in T in
  let t := head_of T in
  is_ind t; assert_fails (idtac; is_proposition T);
  lazymatch t with Z => fail | positive => fail | bool => fail | Ascii.ascii => fail | _ => idtac end.

Ltac is_argument x t :=
  lazymatch t with
  | x => idtac
  | (?a, ?b) => first [ is_argument x a | is_argument x b ]
  end.

Ltac takes x call := lazymatch call with ?f ?a => first [ is_argument x a | takes x f ] end.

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

(** Unfolds a call whatever its argument, or splits a variable that keeps its clauses apart. *)
Ltac open_call call :=
  first [ with_body call replace_call
        | match call with context [?x] => is_var x; is_recursive_data x; destruct x end
        | let f := head_of call in
          has_clauses f;
          match call with context [?x] => is_var x; let T := type of x in constr_eq T Z; destruct x end ].

Ltac is_recursive f :=
  let rec calls_itself equation :=
    lazymatch type of equation with
    | _ = ?body => occurs f body
    | _ => let applied := open_constr:(equation _) in calls_itself applied
    end in
  assert_succeeds (idtac; with_equation f calls_itself).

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
      | x : _ |- ?G => is_recursive_data x; occurs x G; structural_induction x; solve [ next ]
      | n : Z |- ?G =>
          once some_call_in G ltac:(fun call => takes n call);
          generalize_around n; induction n as [n ?] using int_induction; intros;
          some_call_in_goal ltac:(fun call => takes n call; open_call call); solve [ next ]
      end ].

Ltac some_induction next := some_induction_from tt next.

(** * Guessing lemmas *)

Ltac keep_only_data :=
  repeat match goal with H : ?T |- _ => is_proposition T; lazymatch T with EqReflects _ => fail | _ => clear H end end.

Ltac prove_lemma := keep_only_data; intros; some_induction ltac:(idtac; finish).

(** Gives [use] each operator that could join two results of type [T], and its unit. *)
Ltac some_monoid T use :=
  lazymatch T with
  | Z => first [ use Z.add Z0 | use Z.mul (Zpos xH) ]
  | bool => first [ use andb true | use orb false ]
  | list ?A => use (@app A) (@nil A)
  end.

(** [f (a ++ b)] is often [f a + f b], or the like. *)
Ltac distribute call :=
  match call with
  | context C [?a ++ ?b] =>
      let T := type of call in let L := type of a in
      let f := constr:(fun l : L => ltac:(let t := context C [l] in exact t)) in
      let E := fresh in
      some_monoid T ltac:(fun join _ =>
        assert (E : forall l m, f (l ++ m) = join (f l) (f m))
          by (cbv beta; keep_only_data; let l := fresh in intro l; induction l; solve [ finish ]));
      cbv beta in E; rewrite ?E in *; clear E
  end.

(** [go (l, acc)] is often [go (l, 0) + acc], or the like. *)
Ltac factor_accumulator call :=
  let T := type of call in
  let guess general acc :=
    let E := fresh in
    some_monoid T ltac:(fun join unit =>
      assert_fails (constr_eq acc unit);
      assert (E : forall x a, general x a = join (general x unit) a) by (cbv beta; prove_lemma));
    cbv beta in E; rewrite (E _ acc) in *; clear E in
  lazymatch call with
  | List.foldl ?f ?acc ?x => guess (fun y a => List.foldl f a y) acc
  | ?f (?x, ?acc) => guess (fun y (a : T) => f (y, a)) acc
  | ?f ?x ?acc => guess (fun y (a : T) => f y a) acc
  end.

(** Sizes are not negative. *)
Ltac bound_below call :=
  lazymatch type of call with Z => idtac end;
  lazymatch call with
  | ?f ?x =>
      lazymatch goal with _ : forall y, 0 <= f y |- _ => fail | _ => idtac end;
      assert (forall y, 0 <= f y) by (keep_only_data; intro; tidy; some_induction ltac:(idtac; finish))
  end.

(** Names a call that a hypothesis and the goal share, so that an induction can follow. *)
Ltac generalize_shared :=
  repeat some_call_in_goal ltac:(fun call =>
    match goal with
    | _ : ?T |- ?G =>
        occurs call T;
        assert_fails (idtac; lazymatch T with forall _, _ => idtac | call = _ => idtac end);
        assert_fails (idtac; lazymatch G with call = _ => idtac end);
        let x := fresh "x" in remember call as x eqn:E; clear E
    end).

Ltac drop_general_facts :=
  repeat match goal with H : ?T |- _ => is_proposition T; lazymatch T with forall _, _ => clear H end end.

Ltac open_some_call := each_call tt ltac:(fun call => open_call call; solve [ finish ]).

Ltac harder :=
  first
    [ nonlinear
    | some_call distribute; solve [ cases_and_facts ltac:(idtac; harder) ]
    | open_some_call
    | progress repeat some_specific_call factor_accumulator; solve [ finish ]
    | progress repeat some_call bound_below; solve [ finish ]
    | drop_general_facts; generalize_shared;
      some_induction ltac:(idtac; cases_and_facts ltac:(idtac; first [ nonlinear | open_some_call ])) ].

(** A contract's theorem starts with the call that it is about. *)
Ltac prove :=
  intros;
  let subject := match goal with _ : ?call = _ /\ _ |- _ => call | _ => tt end in
  sml_simpl;
  first [ obvious
        | some_induction_from subject ltac:(idtac; cases_and_facts ltac:(idtac; harder))
        | cases_and_facts ltac:(idtac; harder) ].

Ltac assume facts :=
  lazymatch facts with (?others, ?last) => assume others; assume last | _ => pose proof facts end.

(** Proves the goal or fails. *)
Tactic Notation "sml_auto" := solve [ prove ].
Tactic Notation "sml_auto" "using" constr(facts) := assume facts; sml_auto.
