(** Exact conversions between floats, fractions and decimals, in integer arithmetic. Translated
    code does not import this file. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool Ascii String List SpecFloat.
From SmlToCoq Require Import Types Basis.Lists Basis.Scanning.
Import ListNotations.

Local Open Scope string_scope.
Local Open Scope Z_scope.

(** A numerator and a positive denominator. *)
Definition fraction : Type := Z * Z.

(** [q * base ^ k], for [k] of either sign. *)
Definition scale (base k : Z) '((n, d) : fraction) : fraction :=
  if k <? 0 then (n, d * base ^ (- k)) else (n * base ^ k, d).

(** The value of a finite float. *)
Definition exact (r : float) : fraction :=
  match FloatOps.Prim2SF r with
  | S754_finite negative m e => scale 2 e (if negative then Zneg m else Zpos m, 1)
  | _ => (0, 1)
  end.

(** The float nearest to a fraction. The quotient has spare bits, and one more says whether
    anything remained, so that it is rounded only once. *)
Definition nearest '((n, d) : fraction) : float :=
  let k := 64 + Z.log2 d - Z.log2 (Z.abs n) in
  let (numerator, denominator) := scale 2 k (Z.abs n, d) in
  let (q, r) := Z.div_eucl numerator denominator in
  FloatOps.SF2Prim (binary_normalize 53 1024 (Z.sgn n * (2 * q + Z.sgn r)) (- k - 1) false).

Definition round_to_even '((n, d) : fraction) : Z :=
  let (q, r) := Z.div_eucl n d in
  match 2 * r ?= d with Lt => q | Gt => q + 1 | Eq => if Z.even q then q else q + 1 end.

(** [(digits, e)] stands for [0.digits * 10 ^ e]. *)
Definition decimal : Type := list Z * Z.

Definition count (digits : list Z) : Z := List.length digits.

Fixpoint without_leading_zeros (digits : list Z) : list Z :=
  match digits with 0 :: rest => without_leading_zeros rest | _ => digits end.

(** The same number with no zero at either end. *)
Definition normalize '((digits, e) : decimal) : decimal :=
  match without_leading_zeros digits with
  | [] => ([], 0)
  | rest => (rev' (without_leading_zeros (rev' rest)), e - (count digits - count rest))
  end.

(** Beyond these exponents every decimal is an infinity or a zero. *)
Definition of_decimal (d : decimal) : float :=
  let (digits, e) := normalize d in
  nearest (scale 10 (Z.max (-400) (Z.min e 400) - count digits) (number 10 digits, 1)).

(** The size of [r], rounded to a number of places after the point. *)
Definition to_places (places : Z) (r : float) : decimal :=
  let digits := digits_of 10 (round_to_even (scale 10 places (exact (PrimFloat.abs r)))) in
  normalize (digits, count digits - places).

(** The size of [r], rounded to a number of significant digits. *)
Definition to_significant (digits : Z) (r : float) : decimal :=
  let (n, d) := exact (PrimFloat.abs r) in
  let e := count (digits_of 10 n) - count (digits_of 10 d) in
  let (n, d) := scale 10 (- e) (n, d) in
  to_places (digits - (if n <? d then e else e + 1)) r.

(** The fewest digits that read back as the size of [r]. Seventeen always do. *)
Definition shortest (r : float) : decimal :=
  (fix try spare digits :=
     let d := to_significant digits r in
     match spare with
     | O => d
     | S spare => if PrimFloat.eqb (of_decimal d) (PrimFloat.abs r) then d else try spare (digits + 1)
     end) 16%nat 1.

(** Without an exponent, and with [places] digits after the point. *)
Definition fixed (places : Z) '((digits, e) : decimal) : string :=
  let zeros n := repeat 0 (Z.to_nat n) in
  let whole := Z.max e 1 in
  let all := (zeros (whole - e) ++ digits ++ zeros (whole + places))%list in
  let after := firstn (Z.to_nat places) (skipn (Z.to_nat whole) all) in
  spell (firstn (Z.to_nat whole) all) ++ (if places =? 0 then "" else "." ++ spell after).

Definition scientific (places : Z) '((digits, e) : decimal) : string :=
  fixed places (digits, 1) ++ "E" ++ numeral 10 (match digits with [] => 0 | _ => e - 1 end).

(** The notation of [Real.toString], for at most [significant] digits. *)
Definition general (significant : Z) '((digits, e) : decimal) : string :=
  if (e <=? -6) || (significant <? e) then scientific (count digits - 1) (digits, e)
  else fixed (Z.max 1 (count digits - e)) (digits, e).

(** An unsigned decimal. A point or an [E] counts only if digits follow it. *)
Definition scan_decimal {S} (getc : reader ascii S) : reader decimal S := fun s =>
  let (whole, s) := many (digit getc 10) s in
  let (part, s) := Option.getOpt (let? s := after getc "." s in digits getc 10 s, ([], s)) in
  let (e, s) := Option.getOpt (let? s := after getc "e" s in integer getc [] 10 s, (0, s)) in
  match (whole ++ part)%list with
  | [] => None
  | all => Some (normalize (all, count whole + e), s)
  end.
