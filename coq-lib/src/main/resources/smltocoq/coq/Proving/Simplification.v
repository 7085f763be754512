(** The steps of a proof that need no search: unfolding, tidying and arithmetic. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Bool String List Lia ZifyBool Sumbool.
From SmlToCoq Require Import Types Equality Overloading Tuples Notations Arithmetic Recursion.
From SmlToCoq Require Import Basis.Lists Basis.Text Basis.Integers Basis.TopLevel.
From SmlToCoq Require Import ShortCircuits Exceptions Handlers Basis.Raising.
From SmlToCoq Require Import Proving.Calls Proving.Reflection Proving.ListFacts Proving.StateFacts.

(** Lets [lia] see through [List.length], [Int.max] and their like. *)
Ltac Zify.zify_pre_hook ::=
  sml_strict; unfold left_operand, List.length, String.size in *;
  cbn [Datatypes.length fst snd Int.add Int.sub Int.mul Int.div Int.modulo Int.quot Int.rem
       Int.min Int.max Int.lt Int.le Int.gt Int.ge] in *.

(** Computes the library's functions on constructors. Plain [cbn] would also take numerals apart. *)
Ltac compute_basis :=
  sml_strict;
  cbv beta zeta delta
    [ List.length List.hd List.take List.drop List.tabulate List.revAppend List.mapPartial
      String.size ListPair.zip compose sel1of3 sel2of3 sel3of3 sel1of4 sel2of4 sel3of4 sel4of4 ] in *;
  cbn [ fst snd negb Datatypes.length String.length Datatypes.app rev map filter forallb existsb find
        partition concat flat_map combine hd tl List.null List.foldl List.foldr List.last last
        Option.getOpt Option.isSome Option.valOf Option.map option_map order_of
        Int.add Int.sub Int.mul Int.div Int.modulo Int.min Int.max Int.compare
        Int.lt Int.le Int.gt Int.ge Op.equal Op.unequal Op.cons Op.append Op.concat
        and_then value_of hd_exn tl_exn valOf_exn div_exn modulo_exn ] in *.

Ltac is_constructed t := let c := head_of t in is_constructor c.

Ltac decide_handler t :=
  match t with
  | context [caught ?pattern ?e] =>
      let answer := eval lazy in (caught pattern e) in
      is_constructor answer; change (caught pattern e) with answer in *; cbv iota in *
  end.

Ltac tidy_step :=
  search_steps ltac:(12);
  match goal with
  | |- forall _, _ => intro
  | |- _ <> _ => intro
  | _ => reflect_hypothesis
  | H : ?x = ?x |- _ => clear H
  | H : ?x = ?y |- _ =>
      first [ is_var x; subst x
            | is_var y; subst y
            | is_constructed x; is_constructed y;
              first [ discriminate H | progress (injection H; clear H) ] ]
  | H : _ = _ :> exn |- _ => discriminate H
  | H : exists _, _ |- _ => destruct H
  | p : (_ * _)%type |- _ => destruct p
  | _ => reflect_goal
  | |- ?G => decide_handler G
  | _ : ?T |- _ => decide_handler T
  end.

Ltac tidy := sml_strict; unfold above in *; repeat first [ tidy_step | progress compute_basis ].

(** Gives [use] the name of a hypothesis [call = body], from the clause that matches the call. *)
Ltac with_body call use :=
  let f := head_of call in
  let E := fresh "E" in
  eassert (E : call = _) by with_equation f ltac:(fun equation => simple apply equation);
  sml_strict;
  use E.

Ltac replace_call E := rewrite E in *; try clear E.

Ltac has_constructor t :=
  lazymatch t with
  | (?a, ?b) => first [ has_constructor a | has_constructor b ]
  | _ => is_constructed t
  end.

(** Whether a constructor chooses in [body], if anything does. *)
Ltac is_settled body :=
  lazymatch body with
  | match ?x with _ => _ end =>
      match x with
      | context [List.null ?l] => is_constructed l
      | context [eqb ?l nil] => is_constructed l
      | inspect ?e => has_constructor e
      | _ => has_constructor x
      end
  | _ => idtac
  end.

(** Unfolds a call, unless that could go on for ever. *)
Ltac unfold_call call :=
  let f := head_of call in
  with_body call ltac:(fun E =>
    cbv beta zeta in E;
    lazymatch type of E with
    | _ = ?body => first [ has_clauses f | assert_fails (idtac; occurs f body) | is_settled body ]
    end;
    replace_call E).

(** Unfolds a call whose first test is known to end the recursion. *)
Ltac unfold_base_case call :=
  let f := head_of call in
  with_body call ltac:(fun E =>
    lazymatch type of E with _ = match ?test with _ => _ end => case_on test end;
    try (exfalso; lia);
    [ let T := type of E in
      lazymatch T with _ = ?body => assert_fails (idtac; occurs f body) end;
      replace_call E ]).

(** Unfolds a [val], a record's field or a type abbreviation of the program. *)
Ltac unfold_value_in t :=
  match t with
  | context [?c] =>
      is_const c; is_own c; assert_fails (idtac; is_made_in_store c);
      assert_fails (idtac; with_equation c ltac:(fun _ => idtac));
      progress unfold c in *
  end.

Ltac unfold_value :=
  match goal with |- ?G => unfold_value_in G | _ : ?T |- _ => unfold_value_in T end.

Ltac simplify_with fuel :=
  tidy;
  lazymatch fuel with
  | O => idtac
  | S ?less =>
      tryif first [ some_call unfold_call | progress autorewrite with sml in * | state_step
                  | unfold_value ]
      then simplify_with less
      else idtac
  end.

(** Introduces, reflects tests, unfolds the calls whose clause is known and uses list lemmas. *)
Ltac sml_simpl := simplify_with 40%nat.

Ltac varies t := match t with context [?x] => is_var x end.

Ltac is_nonlinear t :=
  match t with
  | context [(?a * ?b)%Z] => varies a; varies b
  | context [(_ / ?b)%Z] => varies b
  | context [(_ mod ?b)%Z] => varies b
  end.

(** [nia] need not stop, so it has a limit in seconds. Where it ends, it takes a small part of that. *)
Ltac nonlinear :=
  match goal with |- ?G => is_nonlinear G | _ : ?T |- _ => is_nonlinear T end;
  tryif timeout 3 (try nia) then fail else (search_steps ltac:(9000); fail).

(** [lia] takes far longer where a divisor is not a constant. *)
Ltac count_arithmetic :=
  let divides t := match t with context [(_ mod ?b)%Z] => varies b | context [(_ / ?b)%Z] => varies b end in
  tryif match goal with |- ?G => divides G | _ : ?T |- _ => divides T end
  then search_steps ltac:(240)
  else search_steps ltac:(40).

Ltac obvious :=
  count_arithmetic;
  first
    [ assumption
    | lazymatch goal with |- ?x = ?x => reflexivity end
    | lia
    | congruence
    | lazymatch goal with
      | |- _ /\ _ => split; tidy; obvious
      | |- _ \/ _ => first [ left; tidy; obvious | right; tidy; obvious ]
      | |- ?f _ = ?g _ =>
          let f := head_of f in let g := head_of g in constr_eq f g; progress f_equal; obvious
      end ].
