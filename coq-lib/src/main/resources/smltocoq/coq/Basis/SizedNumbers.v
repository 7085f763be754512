(** The Basis structures Word31, Word32 and Word64, and Int31, Int32 and Int64 with their [_exn]
    versions. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool Ascii String.
From SmlToCoq Require Import Types Failure Equality Overloading Exceptions Handlers.
From SmlToCoq Require Import Basis.Scanning Basis.Text Basis.Integers Basis.Raising.

Local Open Scope Z_scope.

Module Word31.
  Definition wordSize := 31.
  Definition word := unsigned wordSize.
  Include WordOperations.
End Word31.

Module Word32.
  Definition wordSize := 32.
  Definition word := unsigned wordSize.
  Include WordOperations.
End Word32.

Module Word64 := LargeWord.

(** Ints of so many bits. An operation whose result does not fit raises [Overflow]. The instances
    give way to those of [Z] for a type that nothing else determines. *)
Module Signed.
  Inductive t (bits : Z) := of_Z (n : Z).

  Definition value {bits} (i : t bits) : Z := let (n) := i in n.

  #[global] Instance inhabited {bits} : Inhabited (t bits) | 1 := of_Z bits 0.

  Definition fits (bits n : Z) : bool := (- 2 ^ (bits - 1) <=? n) && (n <? 2 ^ (bits - 1)).
  Definition checked {bits} (n : Z) : t bits := if fits bits n then of_Z bits n else raise Overflow.

  #[global] Instance equal {bits} : Eq (t bits) | 1 := eqb_by value.
  #[global] Instance reflects {bits} : EqReflects (t bits) | 1.
  Proof. apply reflects_by; intros [m] [n]; cbn; congruence. Qed.
  #[global] Instance ordered {bits} : Ord (t bits) | 1 :=
    ord_of (fun i j => value i <? value j) (fun i j => value i <=? value j).
  #[global] Instance arithmetic {bits} : Num (t bits) | 1 :=
    let checking op i j := checked (op (value i) (value j)) in
    {| num_add := checking Z.add; num_sub := checking Z.sub; num_mul := checking Z.mul |}.
  #[global] Instance encoded {bits} : Encode (t bits) | 1 := fun i => encode (value i).
  #[global] Instance decoded {bits} : Decode (t bits) | 1 := fun d => of_Z bits (decode d).

  Module Type Size.
    Parameter bits : Z.
  End Size.

  Module Operations (Import S : Size).
    Definition int := t bits.

    Definition precision : option Z := Some bits.
    Definition minInt : option int := Some (of_Z bits (- 2 ^ (bits - 1))).
    Definition maxInt : option int := Some (of_Z bits (2 ^ (bits - 1) - 1)).
    Definition fromInt (n : Z) : int := checked n.
    Definition toInt (i : int) : Z := value i.
    Definition fromLarge := fromInt.
    Definition toLarge := toInt.

    Definition onInts {A} (f : Z * Z -> A) '((i, j) : int * int) : A := f (toInt i, toInt j).

    Definition add p : int := fromInt (onInts Int.add p).
    Definition sub p : int := fromInt (onInts Int.sub p).
    Definition mul p : int := fromInt (onInts Int.mul p).
    Definition div p : int := fromInt (onInts Int.div p).
    Definition modulo p : int := fromInt (onInts Int.modulo p).
    Definition quot p : int := fromInt (onInts Int.quot p).
    Definition rem p : int := fromInt (onInts Int.rem p).
    Definition min p : int := of_Z bits (onInts Int.min p).
    Definition max p : int := of_Z bits (onInts Int.max p).
    Definition neg (i : int) : int := fromInt (- toInt i).
    Definition abs (i : int) : int := fromInt (Z.abs (toInt i)).
    Definition sign (i : int) : Z := Z.sgn (toInt i).
    Definition sameSign := onInts Int.sameSign.
    Definition compare := onInts Int.compare.
    Definition lt := onInts Int.lt.
    Definition le := onInts Int.le.
    Definition gt := onInts Int.gt.
    Definition ge := onInts Int.ge.

    Definition fmt r (i : int) : string := Int.fmt r (toInt i).
    Definition toString (i : int) : string := Int.toString (toInt i).
    Definition scan {S} r (getc : reader ascii S) : reader int S := fun s =>
      let? (n, s) := Int.scan r getc s in Some (fromInt n, s).
    Definition fromString (s : string) : option int := option_map fromInt (Int.fromString s).

    Definition fromInt_exn (n : Z) : outcome int :=
      if fits bits n then Returns (fromInt n) else Raises Overflow.
    Definition fromLarge_exn := fromInt_exn.
    Definition add_exn p := fromInt_exn (onInts Int.add p).
    Definition sub_exn p := fromInt_exn (onInts Int.sub p).
    Definition mul_exn p := fromInt_exn (onInts Int.mul p).
    Definition div_exn p := and_then (onInts div_exn p) fromInt_exn.
    Definition modulo_exn p := and_then (onInts modulo_exn p) fromInt_exn.
    Definition quot_exn p := and_then (onInts quot_exn p) fromInt_exn.
    Definition rem_exn p := and_then (onInts rem_exn p) fromInt_exn.
    Definition neg_exn (i : int) := fromInt_exn (- toInt i).
    Definition abs_exn (i : int) := fromInt_exn (Z.abs (toInt i)).
    Definition fromString_exn (s : string) : outcome (option int) :=
      match Int.fromString s with
      | Some n => let* i := fromInt_exn n in Returns (Some i)
      | None => Returns None
      end.
  End Operations.
End Signed.

Module Int31.
  Definition bits := 31.
  Include Signed.Operations.
End Int31.

Module Int32.
  Definition bits := 32.
  Include Signed.Operations.
End Int32.

Module Int64.
  Definition bits := 64.
  Include Signed.Operations.
End Int64.
