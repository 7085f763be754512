From SmlToCoq Require Import Sml.

Local Unset Elimination Schemes.
Inductive evenList (A : Type) :=
  | ENil
  | ECons : A * oddList A -> evenList A
with oddList (A : Type) := OCons : A * evenList A -> oddList A.
Local Set Elimination Schemes.
(* Derived from the declaration above. *)
Arguments ENil {A}.
Arguments ECons {A}.
Arguments OCons {A}.
Definition evenList_ind (A : Type) (P : evenList A -> Prop) (step : P ENil)
    (step1 : forall (x : A) (t : oddList A), P (ECons (x, t))) :
    forall (v : evenList A), P v :=
  fix go (v : evenList A) {struct v} : P v :=
    match v return P v with
    | ENil => step
    | ECons (x, t) => step1 x t
    end.
Definition oddList_ind (A : Type) (P : oddList A -> Prop)
    (step : forall (x : A) (t : evenList A), P (OCons (x, t))) :
    forall (v : oddList A), P v :=
  fix go (v : oddList A) {struct v} : P v :=
    match v return P v with | OCons (x, t) => step x t end.
Definition evenList_oddList_mutind (A : Type) (P : evenList A -> Prop)
    (P1 : oddList A -> Prop) (step : P ENil)
    (step1 : forall (x : A) (t : oddList A), P1 t -> P (ECons (x, t)))
    (step2 : forall (x : A) (t : evenList A), P t -> P1 (OCons (x, t))) :
    (forall (v : evenList A), P v) /\ (forall (v : oddList A), P1 v) :=
  conj
    (fix go (v : evenList A) {struct v} : P v :=
       match v return P v with
       | ENil => step
       | ECons (x, t) => step1 x t (go1 t)
       end
     with go1 (v : oddList A) {struct v} : P1 v :=
       match v return P1 v with | OCons (x, t) => step2 x t (go t) end
     for go)
    (fix go (v : evenList A) {struct v} : P v :=
       match v return P v with
       | ENil => step
       | ECons (x, t) => step1 x t (go1 t)
       end
     with go1 (v : oddList A) {struct v} : P1 v :=
       match v return P1 v with | OCons (x, t) => step2 x t (go t) end
     for go1).
#[global] Instance inhabited_evenList {A : Type} : Inhabited (evenList A) :=
  ENil.
#[global] Instance inhabited_oddList {A : Type} {h : Inhabited A} :
    Inhabited (oddList A) := OCons inhabitant.
Fixpoint eq_evenList_fix (A : Type) (h : Eq A) (x y : evenList A) {struct x} :
    bool :=
  let self1 : forall (A : Type) (h1 : Eq A), Eq (oddList A) := eq_oddList_fix in
  let self : forall (A : Type) (h1 : Eq A), Eq (evenList A) :=
    eq_evenList_fix in
  ltac:(compare_constructors x y)
with eq_oddList_fix (A : Type) (h : Eq A) (x y : oddList A) {struct x} : bool :=
  let self1 : forall (A : Type) (h1 : Eq A), Eq (oddList A) := eq_oddList_fix in
  let self : forall (A : Type) (h1 : Eq A), Eq (evenList A) :=
    eq_evenList_fix in
  ltac:(compare_constructors x y).
#[global] Instance eq_evenList {A : Type} {h : Eq A} : Eq (evenList A) :=
  eq_evenList_fix _ _.
#[global] Instance eq_oddList {A : Type} {h : Eq A} : Eq (oddList A) :=
  eq_oddList_fix _ _.
Fixpoint reflects_evenList_fix (A : Type) (h : Eq A) (h1 : EqReflects A)
    (x : evenList A) {struct x} : reflects_at x :=
  let self1 :
      forall (A : Type) (h2 : Eq A) (h3 : EqReflects A),
        EqReflects (oddList A) := reflects_oddList_fix in
  let self :
      forall (A : Type) (h2 : Eq A) (h3 : EqReflects A),
        EqReflects (evenList A) := reflects_evenList_fix in
  ltac:(reflect_constructors x)
with reflects_oddList_fix (A : Type) (h : Eq A) (h1 : EqReflects A)
    (x : oddList A) {struct x} : reflects_at x :=
  let self1 :
      forall (A : Type) (h2 : Eq A) (h3 : EqReflects A),
        EqReflects (oddList A) := reflects_oddList_fix in
  let self :
      forall (A : Type) (h2 : Eq A) (h3 : EqReflects A),
        EqReflects (evenList A) := reflects_evenList_fix in
  ltac:(reflect_constructors x).
#[global] Instance reflects_evenList {A : Type} {h : Eq A} {h1 : EqReflects A} :
    EqReflects (evenList A) := reflects_evenList_fix _ _ _.
#[global] Instance reflects_oddList {A : Type} {h : Eq A} {h1 : EqReflects A} :
    EqReflects (oddList A) := reflects_oddList_fix _ _ _.

Equations lengthE {A} (x1 : evenList A) : Z :=
  lengthE ENil := 0;
  lengthE (ECons (_, l)) := lengthO l
with lengthO {A} (x1 : oddList A) : Z :=
  lengthO (OCons (_, l)) := lengthE l.
