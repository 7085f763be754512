(** [sml_auto]: an induction, and for each case that is stuck, a few guesses at lemmas. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Bool List Lia ZifyBool.
From SmlToCoq Require Import Types Equality Basis.Lists.
From SmlToCoq Require Import Proving.Calls Proving.ListFacts Proving.Simplification.
From SmlToCoq Require Import Proving.Cases Proving.Induction.
Import ListNotations.

Local Open Scope Z_scope.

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

(** [go (l, acc)] is often [go (l, 0) + acc], or the like. A count may loop once it is negative. *)
Ltac factor_accumulator call :=
  let T := type of call in
  let guess general acc :=
    let E := fresh in
    some_monoid T ltac:(fun join unit =>
      assert_fails (constr_eq acc unit);
      let law :=
        lazymatch type of general with
        | Z -> _ => constr:(forall x a, 0 <= x -> general x a = join (general x unit) a)
        | _ => constr:(forall x a, general x a = join (general x unit) a)
        end in
      assert (E : law) by (cbv beta; prove_lemma));
    cbv beta in E; rewrite (E _ acc) in * by lia; clear E in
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

(** Of a goal [test (f x) = true], forgets what other tests say of [f x]. *)
Ltac forget_other_tests :=
  lazymatch goal with
  | |- ?test = true =>
      let f := head_of test in
      some_call_in test ltac:(fun call =>
        takes call test;
        progress repeat match goal with
                        | H : ?other = true |- _ =>
                            let g := head_of other in
                            assert_fails (constr_eq f g); occurs call other; clear H
                        end)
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

Ltac has_variable_outside t whole :=
  match t with context [?x] => is_var x; assert_fails (idtac; occurs x whole) end.

(** Restates the goal in terms of the calls just named, by the equations that the induction gave,
    and forgets what no longer bears on it. *)
Ltac focus_on_named :=
  rewrite ?Nat2Z.inj_succ, ?Nat2Z.inj_add;
  repeat match goal with
         | H : ?a = ?b |- ?G =>
             varies b; assert_fails (idtac; first [ is_constructed b | occurs a G ]);
             progress rewrite <- H; clear H
         end;
  repeat match goal with
         | H : ?a = ?b |- ?G =>
             first [ has_variable_outside b G | constr_eq b true; has_variable_outside a G ]; clear H
         end.

Ltac drop_general_facts :=
  repeat match goal with H : ?T |- _ => is_proposition T; lazymatch T with forall _, _ => clear H end end.

(** Two filters with opposite tests share out a list. *)
Ltac complement_filters :=
  match goal with
  | _ : context [filter ?p ?l], _ : context [filter ?q ?l] |- _ =>
      assert_fails (constr_eq p q);
      generalize (filter_complement p q l ltac:(intro; cbv beta; first [ reflexivity | lia ]))
  end.

Ltac open_some_call := each_call tt ltac:(fun call => open_call call; solve [ finish ]).

Ltac second_induction :=
  drop_general_facts; generalize_shared; focus_on_named;
  some_induction ltac:(idtac; cases_and_facts ltac:(idtac; first [ nonlinear | open_some_call ])).

Ltac harder :=
  first
    [ nonlinear
    | complement_filters; lia
    | some_call distribute; solve [ cases_and_facts ltac:(idtac; harder) ]
    | forget_other_tests; second_induction
    | open_some_call
    | progress repeat some_specific_call factor_accumulator; solve [ finish ]
    | progress repeat some_call bound_below; solve [ finish ]
    | second_induction ].

(** A contract's theorem starts with the call that it is about. *)
Ltac prove :=
  intros;
  let subject := match goal with _ : ?call = _ /\ _ |- _ => call | _ => tt end in
  sml_simpl;
  let subject := match goal with _ : ?call = _ |- False => call | _ => subject end in
  first [ obvious
        | some_induction_from subject ltac:(idtac; cases_and_facts ltac:(idtac; harder))
        | cases_and_facts ltac:(idtac; harder) ].

Ltac computed :=
  lazymatch goal with |- ?a = ?b => assert_fails (idtac; varies (a, b)); vm_compute; reflexivity end.

Ltac assume facts :=
  lazymatch facts with (?others, ?last) => assume others; assume last | _ => pose proof facts end.

(** Proves the goal or fails. *)
Tactic Notation "sml_auto" :=
  tryif first [ computed | solve [ prove ] ] then idtac
  else fail "sml_auto found no proof; start with funelim or induction,"
            "or give it a lemma: sml_auto using my_lemma".
Tactic Notation "sml_auto" "using" constr(facts) := assume facts; sml_auto.
