(** The SML types that Coq's standard library lacks. The others are [Z] (int),
    [float] (real), [ascii] (char), [string], [bool], [unit], [list] and [option]. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt.
(** This loads the [PrimFloat] that declares [float]. Rocq has a second, which only exports it. *)
From Coq Require FloatOps.
Export PrimFloat (float).

Inductive order := LESS | EQUAL | GREATER.

Definition order_of (c : comparison) : order :=
  match c with Lt => LESS | Eq => EQUAL | Gt => GREATER end.

Inductive vector (A : Type) := vector_of_list (elements : list A).
Arguments vector_of_list {A} elements.

Definition list_of_vector {A} (v : vector A) : list A :=
  let (elements) := v in elements.

(** Every operation leaves its result in [0 .. 2^bits - 1]. Coq's primitive
    integers would do for 63 bits, but each fact about them is an axiom. *)
Inductive unsigned (bits : Z) := unsigned_of_Z (value : Z).

Definition Z_of_unsigned {bits} (w : unsigned bits) : Z :=
  let (value) := w in value.

Definition word := unsigned 63%Z.
Definition word8 := unsigned 8%Z.

Definition wrap_unsigned {bits} (n : Z) : unsigned bits :=
  unsigned_of_Z bits (Z.land n (Z.pred (Z.shiftl 1%Z bits))).
