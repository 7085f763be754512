(** SML's overloaded comparisons, and the arithmetic of real and word. Int
    arithmetic is plain [Z], so that [lia] applies to it. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Ascii String.
From SmlToCoq Require Import Types.

Class Ord (A : Type) := {
  ltb : A -> A -> bool;
  leb : A -> A -> bool;
  gtb : A -> A -> bool;
  geb : A -> A -> bool }.

Definition ord_of {A} (less atMost : A -> A -> bool) : Ord A :=
  {| ltb := less; leb := atMost; gtb x y := less y x; geb x y := atMost y x |}.

#[export] Instance ord_float : Ord float := ord_of PrimFloat.ltb PrimFloat.leb.
#[export] Instance ord_ascii : Ord ascii := ord_of Ascii.ltb Ascii.leb.
#[export] Instance ord_string : Ord string := ord_of String.ltb String.leb.
#[export] Instance ord_unsigned {bits} : Ord (unsigned bits) :=
  ord_of (fun v w => Z.ltb (Z_of_unsigned v) (Z_of_unsigned w))
         (fun v w => Z.leb (Z_of_unsigned v) (Z_of_unsigned w)).
#[export] Instance ord_Z : Ord Z :=
  {| ltb := Z.ltb; leb := Z.leb; gtb := Z.gtb; geb := Z.geb |}.

Class Num (A : Type) := {
  num_add : A -> A -> A;
  num_sub : A -> A -> A;
  num_mul : A -> A -> A }.

#[export] Instance num_unsigned {bits} : Num (unsigned bits) :=
  let wrapping op v w := wrap_unsigned (op (Z_of_unsigned v) (Z_of_unsigned w)) in
  {| num_add := wrapping Z.add; num_sub := wrapping Z.sub; num_mul := wrapping Z.mul |}.
#[export] Instance num_float : Num float :=
  {| num_add := PrimFloat.add; num_sub := PrimFloat.sub; num_mul := PrimFloat.mul |}.
