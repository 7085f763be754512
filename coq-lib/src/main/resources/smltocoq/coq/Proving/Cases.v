(** Closes a goal that needs no induction: case analysis, and instances of what is known. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Bool List Lia ZifyBool.
From SmlToCoq Require Import Types Equality Basis.Lists.
From SmlToCoq Require Import Proving.Calls Proving.Reflection Proving.Simplification.

Local Open Scope Z_scope.

Ltac is_proposition T := lazymatch type of T with Prop => idtac end.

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
      lazymatch T with
      | Z => is_call a
      | bool => is_call a; assert_fails (idtac; is_constructed b)
      | _ => idtac
      end;
      usable a b; progress rewrite H; clear H
  end.

Ltac split_conjunction := lazymatch goal with |- _ /\ _ => split end.

Ltac split_hypothesis :=
  match goal with
  | |- _ <-> _ => split
  | H : _ \/ _ |- _ => destruct H
  | H : List.null ?l = _ |- _ => is_var l; destruct l
  | |- context [@eqb ?A ?test ?x ?y] =>
      assert_fails (constr_eq A Z); destruct (@eqb_spec A test _ x y)
  | |- context [@neqb ?A _ _ _] => assert_fails (constr_eq A Z); unfold neqb
  | |- ?a = true \/ _ => destruct a eqn:?; [ now left | right ]
  | b : bool, _ : context [_ <> _ :> bool] |- _ => destruct b
  end.

Ltac is_int x := let T := type of x in constr_eq T Z.

(** Whether [x] is of a datatype: not a number or a character, which are made of bits. *)
Ltac has_cases x :=
  let T := type of x in
  let T := eval hnf in T in
  let t := head_of T in
  is_ind t; assert_fails (idtac; is_proposition T);
  lazymatch t with Z => fail | positive => fail | Ascii.ascii => fail | _ => idtac end.

Ltac split_argument call :=
  first [ match call with context [?x] => is_var x; has_cases x; destruct x end
        | match call with context [?x] => is_var x; is_int x; destruct x end ].

(** Splits a variable on which the clauses of a function that does not recurse are waiting. *)
Ltac choose_clause call :=
  let f := head_of call in
  has_clauses f; assert_fails (idtac; is_recursive f); split_argument call.

(** Simplifies and splits cases until each is closed, or is stuck and goes to [stuck]. *)
Ltac cases_with fuel stuck :=
  sml_simpl;
  first
    [ obvious
    | lazymatch fuel with
      | S ?less =>
          tryif first [ progress repeat discharge | split_conjunction | sml_case | use_equation
                      | split_hypothesis | some_call unfold_base_case | some_call choose_clause ]
          then cases_with less stuck
          else stuck
      end ].

Ltac cases stuck := cases_with 16%nat stuck.

Ltac has_facts := match goal with _ : ?T |- _ => is_general T end.

(** As [cases], but a stuck case first gets the instances of the general facts. *)
Ltac cases_and_facts stuck :=
  cases ltac:(idtac; tryif has_facts then (instantiate_facts; cases stuck) else stuck).

Ltac finish := cases_and_facts ltac:(idtac; nonlinear).
