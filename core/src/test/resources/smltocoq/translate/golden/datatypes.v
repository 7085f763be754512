From SmlToCoq Require Import Sml.

Inductive colour := Red | Green | Blue.
(* Derived from the declaration above. *)
#[global] Instance inhabited_colour : Inhabited colour := Red.
#[global] Instance eq_colour : Eq colour := ltac:(derive_eq).
#[global] Instance reflects_colour : EqReflects colour :=
  ltac:(derive_reflects).

Local Unset Elimination Schemes.
Inductive tree (A : Type) :=
  | Leaf
  | Node : tree A * A * tree A -> tree A.
Local Set Elimination Schemes.
(* Derived from the declaration above. *)
Arguments Leaf {A}.
Arguments Node {A}.
Definition tree_ind (A : Type) (P : tree A -> Prop) (step : P Leaf)
    (step1 : forall (t : tree A),
         P t -> forall (x : A) (t1 : tree A), P t1 -> P (Node (t, x, t1))) :
    forall (v : tree A), P v :=
  fix go (v : tree A) {struct v} : P v :=
    match v return P v with
    | Leaf => step
    | Node (t, x, t1) => step1 t (go t) x t1 (go t1)
    end.
#[global] Instance inhabited_tree {A : Type} : Inhabited (tree A) := Leaf.
#[global] Instance eq_tree {A : Type} {h : Eq A} : Eq (tree A) :=
  ltac:(derive_eq).
#[global] Instance reflects_tree {A : Type} {h : Eq A} {h1 : EqReflects A} :
    EqReflects (tree A) := ltac:(derive_reflects).

Local Unset Elimination Schemes.
Inductive rose := Rose : Z * list rose -> rose.
Local Set Elimination Schemes.
(* Derived from the declaration above. *)
Definition rose_ind (P : rose -> Prop)
    (step : forall (n : Z) (l : list rose), Forall P l -> P (Rose (n, l))) :
    forall (v : rose), P v :=
  fix go (v : rose) {struct v} : P v :=
    match v return P v with | Rose (n, l) => step n l (Forall_intro P go l) end.
#[global] Instance inhabited_rose : Inhabited rose := Rose inhabitant.
#[global] Instance eq_rose : Eq rose := ltac:(derive_eq).
#[global] Instance reflects_rose : EqReflects rose := ltac:(derive_reflects).

Definition forest (A : Type) := list (tree A).

Equations inorder {A} (x1 : tree A) : list A :=
  inorder Leaf := [];
  inorder (Node (l, x, r)) := inorder l ++ x :: inorder r.

Definition same := Node (Leaf, Red, Leaf) =? Leaf.
