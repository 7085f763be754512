From SmlToCoq Require Import Sml.

Record rid_1 (A B : Type) := { rid_1_age : A; rid_1_name : B }.
(* Derived from the declaration above. *)
Arguments Build_rid_1 {A B}.
Arguments rid_1_age {A B}.
Arguments rid_1_name {A B}.
#[global] Instance inhabited_rid_1 {A B : Type} {h : Inhabited A}
    {h1 : Inhabited B} : Inhabited (rid_1 A B) :=
  Build_rid_1 inhabitant inhabitant.
#[global] Instance eq_rid_1 {A B : Type} {h : Eq A} {h1 : Eq B} :
    Eq (rid_1 A B) :=
  ltac:(compare_fields (fun (x : rid_1 A B) => (rid_1_age x, rid_1_name x))).
#[global] Instance reflects_rid_1 {A B : Type} {h : Eq A} {h1 : Eq B}
    {h2 : EqReflects A} {h3 : EqReflects B} : EqReflects (rid_1 A B) :=
  ltac:(reflect_fields (fun (x : rid_1 A B) => (rid_1_age x, rid_1_name x))).

Definition r := rid_1 Z string.

Equations isBob (x1 : r) : bool :=
  isBob {| rid_1_age := _; rid_1_name := name |} :=
    if name =? "Bob" then true else false.

Equations getAge (x1 : rid_1 Z string) : Z :=
  getAge r := match r with | {| rid_1_age := x; rid_1_name := _ |} => x end.

Definition older :=
  {| rid_1_name := "Bob";
     rid_1_age := rid_1_age {| rid_1_name := "Al"; rid_1_age := 42 |} + 1 |}.
