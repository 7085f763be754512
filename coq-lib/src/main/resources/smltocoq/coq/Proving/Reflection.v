(** From boolean tests to propositions. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Bool Lia ZifyBool.
From SmlToCoq Require Import Types Equality Overloading ShortCircuits Arithmetic Recursion.

Local Open Scope Z_scope.

Section Tests.
  Variables a b : Z.
  Lemma ltb_true : ltb a b = true <-> a < b. Proof. lia. Qed.
  Lemma leb_true : leb a b = true <-> a <= b. Proof. lia. Qed.
  Lemma gtb_true : gtb a b = true <-> a > b. Proof. lia. Qed.
  Lemma geb_true : geb a b = true <-> a >= b. Proof. lia. Qed.
  Lemma ltb_false : ltb a b = false <-> a >= b. Proof. lia. Qed.
  Lemma leb_false : leb a b = false <-> a > b. Proof. lia. Qed.
  Lemma gtb_false : gtb a b = false <-> a <= b. Proof. lia. Qed.
  Lemma geb_false : geb a b = false <-> a < b. Proof. lia. Qed.
End Tests.

Lemma neqb_eq {A} `{EqReflects A} (x y : A) : neqb x y = false <-> x = y.
Proof. unfold neqb; now destruct (eqb_spec x y). Qed.

(** Gives [use] the equivalence that says what [test = value] means. *)
Ltac meaning test value use :=
  let either yes no := lazymatch value with true => use yes | false => use no end in
  lazymatch test with
  | andb ?a ?b => either (andb_true_iff a b) (andb_false_iff a b)
  | orb ?a ?b => either (orb_true_iff a b) (orb_false_iff a b)
  | (if ?a then ?b else false) => either (andb_true_iff a b) (andb_false_iff a b)
  | (if ?a then true else ?b) => either (orb_true_iff a b) (orb_false_iff a b)
  | negb ?a => either (negb_true_iff a) (negb_false_iff a)
  | @eqb ?A ?test ?x ?y => either (@eqb_eq A test _ x y) (@eqb_neq A test _ x y)
  | @neqb ?A ?test ?x ?y => either (@neqb_neq A test _ x y) (@neqb_eq A test _ x y)
  | ltb ?a ?b => either (ltb_true a b) (ltb_false a b)
  | leb ?a ?b => either (leb_true a b) (leb_false a b)
  | gtb ?a ?b => either (gtb_true a b) (gtb_false a b)
  | geb ?a ?b => either (geb_true a b) (geb_false a b)
  end.

Ltac reflect_hypothesis :=
  match goal with
  | H : _ /\ _ |- _ => destruct H
  | H : ?test = ?value :> bool |- _ => meaning test value ltac:(fun E => apply (proj1 E) in H)
  end.

Ltac reflect_goal :=
  lazymatch goal with
  | |- ?test = ?value :> bool => meaning test value ltac:(fun E => apply (proj2 E))
  end.

(** Turns the tests in the hypotheses and the goal into [=], [<], [/\], [\/] and so on. *)
Ltac sml_reflect :=
  sml_strict;
  repeat reflect_hypothesis;
  repeat first
    [ reflect_goal
    | progress rewrite ?andb_true_iff, ?orb_true_iff, ?negb_true_iff, ?eqb_eq, ?neqb_neq,
        ?ltb_true, ?leb_true, ?gtb_true, ?geb_true ].

(** Splits on the value of [x], or first on what a [match] inside it looks at. *)
Ltac case_on x :=
  match x with
  | context [match ?inner with _ => _ end] => case_on inner
  | order_of (?a ?= ?b) => destruct (Z.compare_spec a b); cbn [order_of] in *
  | dec _ => destruct x
  | inspect ?e => let v := fresh in let E := fresh in destruct x as [v E]; rewrite ?E in * |-; destruct v
  | _ => tryif is_var x then destruct x else destruct x eqn:?
  end.

Ltac case_in t := match t with context [match ?x with _ => _ end] => case_on x end.

(** Splits on an [if] or a [match] of the goal, or else of a hypothesis. *)
Ltac sml_case :=
  sml_strict;
  match goal with
  | |- ?G => case_in G
  | _ : ?T |- _ => case_in T
  end;
  repeat reflect_hypothesis.
