(** [andb], [orb], [existsb] and [forallb] in forms that stop early. [vm_compute] evaluates the
    arguments of a function first, so those of Coq's library do not. Each form is convertible with
    the library's, and our tactics turn it into that, so that the library's lemmas apply. *)
Local Set Warnings "-deprecated".
From Coq Require Import Bool List.
From SmlToCoq Require Import Notations.

Local Open Scope sml_scope.

(** Tells these two from an [if] that the program wrote. *)
Definition left_operand (a : bool) : bool := a.
Arguments left_operand !a /.

Notation "a &&? b" := (if left_operand a return bool then b else false)
  (at level 40, left associativity) : sml_scope.
Notation "a ||? b" := (if left_operand a return bool then true else b)
  (at level 50, left associativity) : sml_scope.

Section Lists.
  Context {A : Type} (p : A -> bool).

  Fixpoint lazy_existsb (l : list A) : bool :=
    match l with nil => false | x :: rest => p x ||? lazy_existsb rest end.

  Fixpoint lazy_forallb (l : list A) : bool :=
    match l with nil => true | x :: rest => p x &&? lazy_forallb rest end.
End Lists.

(** A function that uses one of the forms adds its lemma to those that [simp] rewrites with. *)
Lemma lazy_andb_eq a b : a &&? b = a && b. Proof. reflexivity. Qed.
Lemma lazy_orb_eq a b : a ||? b = a || b. Proof. reflexivity. Qed.
Lemma lazy_existsb_eq A : @lazy_existsb A = @existsb A. Proof. reflexivity. Qed.
Lemma lazy_forallb_eq A : @lazy_forallb A = @forallb A. Proof. reflexivity. Qed.

Local Ltac strict_in t :=
  lazymatch t with
  | context [left_operand] =>
      progress (try change (if left_operand ?a then ?b else false) with (a && b) in *;
                try change (if left_operand ?a then true else ?b) with (a || b) in * )
  | context [@lazy_existsb] => progress change (@lazy_existsb) with (@existsb) in *
  | context [@lazy_forallb] => progress change (@lazy_forallb) with (@forallb) in *
  end.

(** Turns each form into the library's, in the goal and the hypotheses. *)
Ltac sml_strict := repeat match goal with |- ?G => strict_in G | _ : ?T |- _ => strict_in T end.
