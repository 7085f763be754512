(** The Basis structures Int, LargeInt and IntInf, which share one unbounded type, and Word, Word8
    and LargeWord. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool Ascii String List.
From SmlToCoq Require Import Types Failure Overloading Exceptions Basis.Scanning Basis.Text.
Import ListNotations.

Local Open Scope string_scope.
Local Open Scope Z_scope.

Module Int.
  Definition toLarge (n : Z) : Z := n.
  Definition fromLarge (n : Z) : Z := n.
  Definition toInt (n : Z) : Z := n.
  Definition fromInt (n : Z) : Z := n.
  Definition precision : option Z := None.
  Definition minInt : option Z := None.
  Definition maxInt : option Z := None.

  (** The same in SML/NJ's dialect, where an int has 63 bits. Its type here is [Z] all the same. *)
  Notation precision63 := (Some 63%Z) (only parsing).
  Notation minInt63 := (Some (-4611686018427387904)%Z) (only parsing).
  Notation maxInt63 := (Some 4611686018427387903%Z) (only parsing).

  Definition add '((a, b) : Z * Z) : Z := a + b.
  Definition sub '((a, b) : Z * Z) : Z := a - b.
  Definition mul '((a, b) : Z * Z) : Z := a * b.
  Definition div '((a, b) : Z * Z) : Z := a / b.
  Definition modulo '((a, b) : Z * Z) : Z := a mod b.
  Definition quot '((a, b) : Z * Z) : Z := Z.quot a b.
  Definition rem '((a, b) : Z * Z) : Z := Z.rem a b.
  Definition min '((a, b) : Z * Z) : Z := Z.min a b.
  Definition max '((a, b) : Z * Z) : Z := Z.max a b.
  Notation abs := Z.abs (only parsing).
  Notation sign := Z.sgn (only parsing).
  Definition sameSign '((a, b) : Z * Z) : bool := Z.sgn a =? Z.sgn b.

  Definition compare '((a, b) : Z * Z) : order := order_of (a ?= b).
  Definition lt '((a, b) : Z * Z) : bool := ltb a b.
  Definition le '((a, b) : Z * Z) : bool := leb a b.
  Definition gt '((a, b) : Z * Z) : bool := gtb a b.
  Definition ge '((a, b) : Z * Z) : bool := geb a b.

  Definition fmt (r : StringCvt.radix) (n : Z) : string := numeral (StringCvt.base r) n.
  Definition toString (n : Z) : string := fmt StringCvt.DEC n.
  Definition scan {S} (r : StringCvt.radix) (getc : reader ascii S) : reader Z S := fun s =>
    let prefixes := match r with StringCvt.HEX => ["0x"] | _ => [] end in
    integer getc prefixes (StringCvt.base r) (skip_space getc s).
  Definition fromString : string -> option Z := scan_string (scan StringCvt.DEC).
End Int.

Module LargeInt := Int.

Module IntInf.
  Include Int.

  Definition divMod '((a, b) : Z * Z) : Z * Z := (a / b, a mod b).
  Definition quotRem '((a, b) : Z * Z) : Z * Z := (Z.quot a b, Z.rem a b).
  Definition pow '((a, b) : Z * Z) : Z :=
    if Z.abs a =? 1 then (if Z.even b then 1 else a)
    else if (a =? 0) && (b <? 0) then raise Div
    else a ^ b.
  Definition log2 (n : Z) : Z := if n <=? 0 then raise Domain else Z.log2 n.
  Definition orb '((a, b) : Z * Z) : Z := Z.lor a b.
  Definition xorb '((a, b) : Z * Z) : Z := Z.lxor a b.
  Definition andb '((a, b) : Z * Z) : Z := Z.land a b.
  Definition notb (n : Z) : Z := Z.lnot n.
  Definition shiftLeft '((n, k) : Z * word) : Z := Z.shiftl n (Z_of_unsigned k).
  (** A shift takes as many steps as it has places, so it stops where the bits end. *)
  Definition shiftRightSigned '((n, k) : Z * word) : Z :=
    Z.shiftr n (Z.min (Z_of_unsigned k) (Z.log2 (Z.abs n) + 1)).
End IntInf.

Module Type WordSize.
  Parameter wordSize : Z.
End WordSize.

Module WordOperations (Import Size : WordSize).
  Local Notation t := (unsigned wordSize).
  Local Notation large := (unsigned 64).

  Definition fromInt (n : Z) : t := wrap_unsigned n.
  Definition toInt (w : t) : Z := Z_of_unsigned w.
  Definition toIntX (w : t) : Z :=
    if Z.testbit (toInt w) (wordSize - 1) then toInt w - 2 ^ wordSize else toInt w.
  Definition toLarge (w : t) : large := wrap_unsigned (toInt w).
  Definition toLargeX (w : t) : large := wrap_unsigned (toIntX w).
  Definition fromLarge (w : large) : t := fromInt (Z_of_unsigned w).
  Definition toLargeWord := toLarge.
  Definition toLargeWordX := toLargeX.
  Definition fromLargeWord := fromLarge.
  Definition toLargeInt := toInt.
  Definition toLargeIntX := toIntX.
  Definition fromLargeInt := fromInt.

  Definition onInts {A} (f : Z * Z -> A) '((v, w) : t * t) : A := f (toInt v, toInt w).

  Definition add p : t := fromInt (onInts Int.add p).
  Definition sub p : t := fromInt (onInts Int.sub p).
  Definition mul p : t := fromInt (onInts Int.mul p).
  Definition div p : t := fromInt (onInts Int.div p).
  Definition modulo p : t := fromInt (onInts Int.modulo p).
  Definition min p : t := fromInt (onInts Int.min p).
  Definition max p : t := fromInt (onInts Int.max p).
  Definition neg (w : t) : t := fromInt (- toInt w).
  Definition andb p : t := fromInt (onInts IntInf.andb p).
  Definition orb p : t := fromInt (onInts IntInf.orb p).
  Definition xorb p : t := fromInt (onInts IntInf.xorb p).
  Definition notb (w : t) : t := fromInt (Z.lnot (toInt w)).
  Definition shiftLeft '((w, k) : t * word) : t :=
    fromInt (Z.shiftl (toInt w) (Z.min (Z_of_unsigned k) wordSize)).
  Definition shiftRight '((w, k) : t * word) : t := fromInt (IntInf.shiftRightSigned (toInt w, k)).
  Definition shiftRightSigned '((w, k) : t * word) : t :=
    fromInt (IntInf.shiftRightSigned (toIntX w, k)).

  Definition compare := onInts Int.compare.
  Definition lt := onInts Int.lt.
  Definition le := onInts Int.le.
  Definition gt := onInts Int.gt.
  Definition ge := onInts Int.ge.

  Definition fmt (r : StringCvt.radix) (w : t) : string := Int.fmt r (toInt w).
  Definition toString (w : t) : string := fmt StringCvt.HEX w.
  Definition scan {S} (r : StringCvt.radix) (getc : reader ascii S) : reader t S := fun s =>
    let prefixes := match r with StringCvt.HEX => ["0wx"; "0x"] | _ => ["0w"] end in
    let? (n, s) := prefixed getc prefixes (StringCvt.base r) (skip_space getc s) in
    if n <? 2 ^ wordSize then Some (fromInt n, s) else raise Overflow.
  Definition fromString : string -> option t := scan_string (scan StringCvt.HEX).
End WordOperations.

Module Word.
  Definition wordSize := 63.
  Include WordOperations.
End Word.

Module Word8.
  Definition wordSize := 8.
  Include WordOperations.
End Word8.

Module LargeWord.
  Definition wordSize := 64.
  Definition word := unsigned wordSize.
  Include WordOperations.
End LargeWord.
