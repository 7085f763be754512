(** [sml_returns]: proves that a call returns, by following [f_checked] in SML's order. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Bool List Lia ZifyBool.
From SmlToCoq Require Import Types Failure Equality Handlers Divergence Basis.Lists Basis.Text.
From SmlToCoq Require Import Basis.Raising Basis.Traversals Basis.Arrays.
From SmlToCoq Require Import Proving.Calls Proving.Reflection Proving.Simplification.
From SmlToCoq Require Import Proving.Cases Proving.Induction Proving.Auto Proving.ReturnFacts.
Import ListNotations.

Local Open Scope Z_scope.

(** * What holds on a path *)

Local Ltac forget_outcomes :=
  repeat match goal with H : context [@Returns] |- _ => clear H end.

(** Says of lists what arithmetic can use, and of an element what a test says of them all. *)
Local Ltac spell_out :=
  repeat match goal with
         | H : ?l = [] |- _ =>
             lazymatch goal with
             | _ : Datatypes.length l = _ |- _ => fail
             | _ => pose proof (f_equal (@Datatypes.length _) H : Datatypes.length l = O)
             end
         | all : forallb ?p ?l = true, member : In ?x ?l |- _ =>
             let holds := fresh in
             pose proof (proj1 (forallb_forall p l) all x member) as holds;
             cbv beta in holds; clear all
         | _ : context [Char.maxOrd] |- _ => progress unfold Char.maxOrd in *
         | _ : context [Char.ord ?c] |- _ =>
             assert_fails (idtac; varies c);
             let code := eval vm_compute in (Char.ord c) in progress change (Char.ord c) with code in *
         | member : In _ (List.range _ _) |- _ => apply in_range in member
         end.

Local Ltac side_condition :=
  lazymatch goal with
  | |- (_, _) = (_, _) => reflexivity
  | |- ?G =>
      tryif is_proposition G
      then first [ eassumption | lia | forget_outcomes; spell_out; solve [ finish ] ]
      else first [ assumption | exact inhabitant ]
  end.

Local Ltac unreachable := exfalso; side_condition.

(** * The next call *)

(** What SML evaluates first in [t]. *)
Local Ltac next_in t :=
  lazymatch t with
  | and_then ?first _ => next_in first
  | value_of ?o => next_in o
  | match ?x with _ => _ end => lazymatch type of x with outcome _ => next_in x | _ => t end
  | ?f _ => let g := head_of f in lazymatch g with match _ with _ => _ end => g | _ => t end
  | _ => t
  end.

(** Gives [use] the left side of the equation that [T] states. *)
Local Ltac with_subject T use :=
  lazymatch T with
  | ?t = _ => use t
  | ex ?P => lazymatch P with context [?t = _] => use t end
  end.

(** Unifies two calls by their arguments. Given the whole calls, Coq may run them. *)
Local Ltac same_call known call :=
  lazymatch known with
  | ?f ?x => lazymatch call with ?g ?y => same_call f g; unify x y end
  | _ => constr_eq known call
  end.

(** Rewrites [call] by [H]. Plain [rewrite] may run the other calls to compare them with it. *)
Local Ltac replace_by H call :=
  lazymatch goal with
  | |- context C [call] =>
      let T := type of call in
      let value := fresh in
      let P := constr:(fun value : T => ltac:(let G := context C [value] in exact G)) in
      refine (@eq_ind_r T _ P _ call H); cbv beta
  end.

(** Rewrites [call] with the instance of [fact] that speaks of it. The premises become goals before
    the present one. *)
Local Ltac rewrite_with fact call :=
  lazymatch type of fact with
  | forall _ : ?T, _ =>
      let needed := lazymatch type of fact with ?A -> ?B => true | _ => false end in
      tryif first [ constr_eq needed true | is_proposition T ]
      then (let p := fresh in eassert (p : T); [ | rewrite_with (fact p) call ])
      else (let applied := open_constr:(fact _) in rewrite_with applied call)
  | _ /\ _ => first [ rewrite_with (proj1 fact) call | rewrite_with (proj2 fact) call ]
  | ?T =>
      with_subject T ltac:(fun known => same_call known call);
      let H := fresh in
      pose proof fact as H;
      repeat lazymatch type of H with exists _, _ => destruct H as [? H] end;
      replace_by H call
  end.

(** Uses a hypothesis of an induction, or the theorem of a function that is called. *)
Local Ltac by_fact call :=
  let f := head_of call in
  match goal with
  | fact : ?T |- _ =>
      is_proposition T; occurs f T;
      lazymatch T with context [_ = _ /\ _ -> _] => fail | _ => idtac end;
      rewrite_with fact call; [ side_condition .. | ]
  end.

(** [vm_compute] need not stop. *)
Local Ltac by_computing call :=
  assert_fails (idtac; varies call);
  let H := fresh in
  timeout 3 (idtac;
    let result := eval vm_compute in call in
    assert (H : call = result) by (vm_compute; reflexivity));
  replace_by H call; clear H.

(** Goes on with the value of [call], once [prove] has shown that it has one. *)
Local Ltac having_value call prove :=
  let H := fresh in
  assert (H : exists v, call = Returns v) by prove; destruct H as [? H]; replace_by H call.

Local Ltac traversal :=
  first [ simple apply @map_returns | simple apply @foldl_returns | simple apply @foldr_returns
        | simple apply @filter_returns | simple apply @partition_returns | simple apply @app_returns
        | simple apply @find_returns | simple apply @existsb_returns | simple apply @all_returns ].

Local Ltac by_basis call run :=
  lazymatch call with
  | nth_exn (_, _) => having_value call ltac:(idtac; apply nth_returns; side_condition)
  | Array.sub_exn (?a, ?i) =>
      first [ rewrite_with (Array.sub_returns a i) call; [ side_condition | ]
            | having_value call ltac:(idtac; apply sub_returns; side_condition) ]
  | Array.update_exn (?a, ?i, ?x) => rewrite_with (Array.update_returns a i x) call; [ side_condition | ]
  | Array.array_exn (?n, ?x) =>
      rewrite_with (Array.array_returns n x) call; [ unfold Array.maxLen, Vector.maxLen; side_condition | ]
  | Array2.sub_exn (?m, ?i, ?j) => rewrite_with (Array2.sub_returns m i j) call; [ side_condition .. | ]
  | Array2.update_exn (?m, ?i, ?j, ?x) =>
      rewrite_with (Array2.update_returns m i j x) call; [ side_condition .. | ]
  | _ =>
      let body := eval red in call in
      let g := head_of body in
      tryif is_fix g then having_value call ltac:(idtac; traversal; intros; spell_out; run)
      else change call with body
  end.

(** * Inductions *)

Local Ltac forget_path :=
  repeat match goal with
         | H : ?T |- _ =>
             is_proposition T; assert_fails (idtac; is_general T);
             lazymatch T with EqReflects _ => fail | Guessed _ => fail | _ => clear H end
         end.

(** Gives [use] a new variable for the argument [t], with a guess at what the recursion needs of it:
    an int is not negative, a list is not empty, a function returns. *)
Local Ltac variable_for t run use :=
  let x := fresh "x" in
  pose (x := t);
  let guess claim prove :=
    assert (Guessed claim) by (apply Guess; subst x; prove); use x in
  lazymatch type of t with
  | Z => first [ guess (0 <= x) ltac:(idtac; lia) | use x ]
  | list _ => first [ guess (x <> []) ltac:(idtac; side_condition) | use x ]
  | _ -> outcome _ => guess (always_returns x) ltac:(idtac; intro; run)
  | ?T =>
      (* The calls of a mutual group are a datatype. *)
      first [ is_constructed t;
              let count := constr:(fun call : T => ltac:(case call; exact (fun n : Z => n))) in
              guess (0 <= count x) ltac:(idtac; lia)
            | use x ]
  end.

(** Gives [use] the call with variables for its arguments. With [old] true, one that is a variable
    already stays. *)
Local Ltac with_variables old call run use :=
  let rec argument t next :=
    lazymatch t with
    | (?a, ?b) => argument a ltac:(fun a => argument b ltac:(fun b => next (a, b)))
    | _ => tryif constr_eq old true; is_var t then next t else variable_for t run next
    end in
  lazymatch call with
  | ?f ?t =>
      lazymatch type of t with
      | Set => use call
      | Type => use call
      | Eq _ => use call
      | Inhabited _ => use call
      | _ => with_variables old f run ltac:(fun g => argument t ltac:(fun x => use (g x)))
      end
  | _ => use call
  end.

(** Proves what [claim] says of [call]: first under all that is known, then under guesses alone. *)
Local Ltac by_induction call claim run :=
  let attempt old :=
    with_variables old call run ltac:(fun general =>
      let G := claim general in change G;
      repeat match goal with x := _ |- _ => clearbody x end;
      lazymatch old with true => idtac | false => forget_path end;
      repeat match goal with H : Guessed _ |- _ => destruct H as [H] end;
      functional_induction general; solve [ run ]) in
  repeat match goal with H : _ = Returns _ |- _ => clear H end;
  first [ attempt true | attempt false ].

Local Ltac by_some_value call run :=
  having_value call ltac:(idtac;
    by_induction call ltac:(fun c => constr:(exists v, c = Returns v)) run).

(** Shows that [f_checked] gives what some plain function does, of whose result a theorem speaks. *)
Local Ltac by_plain_value call run :=
  match goal with
  | _ : context [?plain _ = _ /\ _] |- _ =>
      let claim c := lazymatch c with _ ?x => constr:(c = Returns (plain x)) end in
      let G := claim call in
      let H := fresh in
      assert (H : G) by by_induction call claim run; replace_by H call; clear H
  end.

(** * The search *)

(** The goal's left side is a value, which must fit its right side. *)
Local Ltac conclude :=
  lazymatch goal with
  | |- Returns _ = Returns ?plain =>
      f_equal; first [ reflexivity | open_call plain; side_condition | unreachable ]
  | |- ?G =>
      first [ solve [ repeat eexists ]
            | unreachable
            | match goal with
              | x : _ |- _ =>
                  occurs x G; has_cases x; destruct x; tidy; solve [ repeat eexists | unreachable ]
              end ]
  end.

(** Replaces a call of [f] by its value or its body. [busy] holds the functions whose induction is
    under way, and [search] proves a goal given those. With [precise], a recursive call's value is
    that of its plain function if possible. *)
Local Ltac evaluate f call precise busy search :=
  let inner := (idtac; search (busy, f)) in
  first
    [ by_fact call
    | match goal with H : always_returns f |- _ => having_value call ltac:(idtac; apply H) end
    | is_var f; progress sml_simpl
    | is_const f; assert_fails (idtac; is_own f); by_basis call ltac:(idtac; search busy)
    | is_recursive f; assert_fails (idtac; occurs f busy);
      first [ constr_eq precise true; by_plain_value call inner | by_some_value call inner ]
    | by_computing call
    | unfold_call call
    | is_own f; assert_fails (idtac; is_recursive f); first [ choose_clause call | progress unfold f ] ].

Local Ltac follow fuel precise busy :=
  lazymatch fuel with
  | S ?less =>
      tidy;
      lazymatch goal with
      | |- _ /\ _ => split; follow less precise busy
      | |- ?G =>
          with_subject G ltac:(fun t =>
            let next := next_in t in
            let f := head_of next in
            lazymatch f with
            | match ?x with _ => _ end => case_on x; first [ exfalso; lia | follow less precise busy ]
            | @diverges => unreachable
            | _ =>
                tryif is_constructor f then conclude
                else tryif evaluate f next precise busy ltac:(fun busy => follow less precise busy)
                then follow less precise busy
                else unreachable
            end)
      end
  end.

(** That a callee returns may not be enough, as when its result is a divisor. Then its theorem is
    put aside, and it is followed too. *)
Local Ltac follow_callees :=
  progress forget_outcomes; follow 60%nat true tt.

(** A law's condition may have to be unfolded before it rules a failure out. *)
Local Ltac follow_simplified := progress sml_simpl; follow 60%nat false tt.

(** Proves a theorem [f_RETURNS], or fails. *)
Tactic Notation "sml_returns" :=
  tryif first [ solve [ follow 60%nat false tt ] | solve [ follow_callees ] | solve [ follow_simplified ] ]
  then idtac
  else fail "sml_returns found no proof; start with funelim on the _checked function,"
            "or give it a lemma: sml_returns using my_lemma".
Tactic Notation "sml_returns" "using" constr(facts) := assume facts; sml_returns.
