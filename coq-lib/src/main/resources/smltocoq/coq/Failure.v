(** Failure without an axiom. A failed computation stands for some value of an
    inhabited type, and [Qed] hides which one, so nothing can be proved of it. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Ascii String.
From SmlToCoq Require Import Types.

Class Inhabited (A : Type) := inhabitant : A.

#[export] Instance inhabited_unit : Inhabited unit := tt.
#[export] Instance inhabited_bool : Inhabited bool := false.
#[export] Instance inhabited_float : Inhabited float := PrimFloat.zero.
#[export] Instance inhabited_ascii : Inhabited ascii := Ascii.zero.
#[export] Instance inhabited_string : Inhabited string := EmptyString.
#[export] Instance inhabited_order : Inhabited order := EQUAL.
#[export] Instance inhabited_unsigned {bits} : Inhabited (unsigned bits) :=
  unsigned_of_Z bits Z0.
#[export] Instance inhabited_list {A} : Inhabited (list A) := nil.
#[export] Instance inhabited_option {A} : Inhabited (option A) := None.
#[export] Instance inhabited_vector {A} : Inhabited (vector A) := vector_of_list nil.
#[export] Instance inhabited_prod {A B} (a : Inhabited A) (b : Inhabited B) :
  Inhabited (A * B) := (a, b).
#[export] Instance inhabited_function {A B} (b : Inhabited B) :
  Inhabited (A -> B) := fun _ => b.
(** Last, so that it is the one chosen for a type that nothing else determines. *)
#[export] Instance inhabited_Z : Inhabited Z := Z0.

(** What a match gives when no clause applies. *)
Definition patternFailure {A} `{Inhabited A} : A.
Proof. exact inhabitant. Qed.

(** For files that name it in full. The plain name means the one in [Divergence]. *)
Definition diverges {A} `{Inhabited A} : A.
Proof. exact inhabitant. Qed.
