(** The Basis structures IEEEReal, Real and Math, on primitive floats. These have one NaN, which
    has no sign, and always round to nearest.

    The library cannot know the [Record]s of a program. A function over a record therefore first
    takes the conversion from or to the tuple of its fields, which are in alphabetical order. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool Ascii String List FloatClass.
From SmlToCoq Require Import Types Failure Equality Overloading Exceptions.
From SmlToCoq Require Import Basis.Lists Basis.Scanning Basis.Text Basis.Decimals.
Import ListNotations.
Import(notations) PrimFloat.

Local Open Scope string_scope.
Local Open Scope Z_scope.
Local Set Warnings "-inexact-float".

Module IEEEReal.
  Inductive real_order := LESS | EQUAL | GREATER | UNORDERED.
  Inductive float_class := NAN | INF | ZERO | NORMAL | SUBNORMAL.
  Inductive rounding_mode := TO_NEAREST | TO_NEGINF | TO_POSINF | TO_ZERO.

  #[global] Instance inhabited_real_order : Inhabited real_order | 1 := EQUAL.
  #[global] Instance eq_real_order : Eq real_order | 1 := eqb_by (real_order_rec _ 0 1 2 3).
  #[global] Instance reflects_real_order : EqReflects real_order | 1.
  Proof. now apply reflects_by; intros [] []. Qed.

  #[global] Instance inhabited_float_class : Inhabited float_class | 1 := NAN.
  #[global] Instance eq_float_class : Eq float_class | 1 := eqb_by (float_class_rec _ 0 1 2 3 4).
  #[global] Instance reflects_float_class : EqReflects float_class | 1.
  Proof. now apply reflects_by; intros [] []. Qed.

  #[global] Instance inhabited_rounding_mode : Inhabited rounding_mode | 1 := TO_NEAREST.
  #[global] Instance eq_rounding_mode : Eq rounding_mode | 1 :=
    eqb_by (rounding_mode_rec _ 0 1 2 3).
  #[global] Instance reflects_rounding_mode : EqReflects rounding_mode | 1.
  Proof. now apply reflects_by; intros [] []. Qed.

  Definition getRoundingMode (_ : unit) : rounding_mode := TO_NEAREST.

  (** The fields [class], [digits], [exp] and [sign] of a [decimal_approx]. *)
  Definition approx : Type := float_class * list Z * Z * bool.

  Definition toString {R} (fields : R -> approx) (r : R) : string :=
    let '(class, digits, e, negative) := fields r in
    signed negative
      match class with
      | NAN => "nan"
      | INF => "inf"
      | ZERO => "0.0"
      | _ => "0." ++ spell digits ++ (if e =? 0 then "" else "E" ++ numeral 10 e)
      end.

  Definition scan {R S} (record : approx -> R) (getc : reader ascii S) : reader R S := fun s =>
    let (negative, s) := sign getc (skip_space getc s) in
    let named word class :=
      let? s := after getc word s in Some (record (class, [], 0, negative), s) in
    named "infinity" INF <|> named "inf" INF <|> named "nan" NAN
    <|> let? (digits, e, s) := scan_decimal getc s in
        Some (record (if List.null digits then ZERO else NORMAL, digits, e, negative), s).

  Definition fromString {R} (record : approx -> R) : string -> option R :=
    scan_string (scan record).
End IEEEReal.

Module Real.
  Import IEEEReal(NAN, INF, ZERO, NORMAL, SUBNORMAL, TO_NEAREST, TO_NEGINF, TO_POSINF, TO_ZERO).

  Definition radix : Z := 2.
  Definition precision : Z := 53.
  Definition maxFinite : float := 0x1.fffffffffffffp1023.
  Definition minPos : float := 0x1p-1074.
  Definition minNormalPos : float := 0x1p-1022.
  Definition posInf : float := PrimFloat.infinity.
  Definition negInf : float := PrimFloat.neg_infinity.

  Definition add '((a, b) : float * float) : float := PrimFloat.add a b.
  Definition sub '((a, b) : float * float) : float := PrimFloat.sub a b.
  Definition mul '((a, b) : float * float) : float := PrimFloat.mul a b.
  Definition div '((a, b) : float * float) : float := PrimFloat.div a b.
  Definition mulAdd '((a, b, c) : float * float * float) : float := add (mul (a, b), c).
  Definition mulSub '((a, b, c) : float * float * float) : float := sub (mul (a, b), c).
  Definition neg (r : float) : float := PrimFloat.opp r.
  Definition abs (r : float) : float := PrimFloat.abs r.

  Definition class (r : float) : IEEEReal.float_class :=
    match PrimFloat.classify r with
    | PNormal | NNormal => NORMAL
    | PSubn | NSubn => SUBNORMAL
    | PZero | NZero => ZERO
    | PInf | NInf => INF
    | NaN => NAN
    end.
  Definition isNan (r : float) : bool := eqb (class r) NAN.
  Definition isNormal (r : float) : bool := eqb (class r) NORMAL.
  Definition isFinite (r : float) : bool := ltb (abs r) posInf.
  Definition checkFloat (r : float) : float :=
    match class r with NAN => raise Div | INF => raise Overflow | _ => r end.

  Definition lt '((a, b) : float * float) : bool := ltb a b.
  Definition le '((a, b) : float * float) : bool := leb a b.
  Definition gt '((a, b) : float * float) : bool := gtb a b.
  Definition ge '((a, b) : float * float) : bool := geb a b.
  Definition eq '((a, b) : float * float) : bool := PrimFloat.eqb a b.
  Definition ne (p : float * float) : bool := negb (eq p).
  Definition unordered '((a, b) : float * float) : bool := isNan a || isNan b.
  Definition eqOrUnordered (p : float * float) : bool := eq p || unordered p.
  Definition compare (p : float * float) : order :=
    if lt p then LESS else if gt p then GREATER else if eq p then EQUAL else raise Unordered.
  Definition compareReal (p : float * float) : IEEEReal.real_order :=
    if lt p then IEEEReal.LESS else if gt p then IEEEReal.GREATER
    else if eq p then IEEEReal.EQUAL else IEEEReal.UNORDERED.
  Definition min '((a, b) : float * float) : float := if ltb a b || isNan b then a else b.
  Definition max '((a, b) : float * float) : float := if gtb a b || isNan b then a else b.

  Definition sign (r : float) : Z :=
    if isNan r then raise Domain else if lt (r, 0%float) then -1 else if gt (r, 0%float) then 1 else 0.
  Definition signBit (r : float) : bool := PrimFloat.get_sign r.
  Definition sameSign '((a, b) : float * float) : bool := eqb (signBit a) (signBit b).
  Definition copySign '((a, b) : float * float) : float := if sameSign (a, b) then a else neg a.
  Definition nextAfter '((r, target) : float * float) : float :=
    if unordered (r, target) then PrimFloat.nan
    else if negb (isFinite r) || eq (r, target) then r
    else if ltb r target then PrimFloat.next_up r else PrimFloat.next_down r.

  Definition fromInt (n : Z) : float := nearest (n, 1).
  Definition toInt (mode : IEEEReal.rounding_mode) (r : float) : Z :=
    let (n, d) := exact r in
    match class r, mode with
    | NAN, _ => raise Domain
    | INF, _ => raise Overflow
    | _, TO_NEAREST => round_to_even (n, d)
    | _, TO_NEGINF => n / d
    | _, TO_POSINF => - (- n / d)
    | _, TO_ZERO => Z.quot n d
    end.
  Notation fromLargeInt := fromInt (only parsing).
  Notation toLargeInt := toInt (only parsing).
  Definition toLarge (r : float) : float := r.
  Definition fromLarge (mode : IEEEReal.rounding_mode) (r : float) : float := r.
  Definition floor (r : float) : Z := toInt TO_NEGINF r.
  Definition ceil (r : float) : Z := toInt TO_POSINF r.
  Definition trunc (r : float) : Z := toInt TO_ZERO r.
  Definition round (r : float) : Z := toInt TO_NEAREST r.

  Definition toWhole (rounding : float -> Z) (r : float) : float :=
    if isFinite r then copySign (fromInt (rounding r), r) else r.
  Definition realFloor := toWhole floor.
  Definition realCeil := toWhole ceil.
  Definition realTrunc := toWhole trunc.
  Definition realRound := toWhole round.

  Definition rem '((a, b) : float * float) : float :=
    match isFinite a, class b with
    | false, _ | _, (NAN | ZERO) => PrimFloat.nan
    | _, INF => a
    | _, _ =>
        let '(n, d, (m, e)) := (exact a, exact b) in
        copySign (nearest (Z.rem (n * e) (m * d), d * e), a)
    end.
  Definition realMod (r : float) : float :=
    copySign (if eqb (class r) INF then 0%float else sub (r, realTrunc r), r).
  Definition split {R} (record : float * float -> R) (r : float) : R :=
    record (realMod r, realTrunc r).
  Definition toManExp {R} (record : Z * float -> R) (r : float) : R :=
    match class r with
    | NORMAL | SUBNORMAL => let (man, e) := FloatOps.Z.frexp r in record (e, man)
    | _ => record (0, r)
    end.
  Definition fromManExp {R} (fields : R -> Z * float) (r : R) : float :=
    let (e, man) := fields r in FloatOps.Z.ldexp man e.

  Definition toDecimal {R} (record : IEEEReal.approx -> R) (r : float) : R :=
    let (digits, e) := if isFinite r then shortest r else ([], 0) in
    record (class r, digits, e, signBit r).
  Definition fromApprox '((class, digits, e, negative) : IEEEReal.approx) : float :=
    let size :=
      match class with
      | NAN => PrimFloat.nan
      | INF => posInf
      | ZERO => 0%float
      | _ => of_decimal (digits, e)
      end in
    if negative then neg size else size.
  Definition fromDecimal {R} (fields : R -> IEEEReal.approx) (r : R) : option float :=
    let '(_, digits, _, _) := fields r in
    if forallb (fun d => (0 <=? d) && (d <=? 9)) digits then Some (fromApprox (fields r)) else None.

  Definition fmt (format : StringCvt.realfmt) (r : float) : string :=
    let exactly _ := toDecimal (IEEEReal.toString id) r in
    let with_digits least default asked (spell : Z -> string) :=
      let n := Option.getOpt (asked, default) in
      if n <? least then raise Size
      else if isFinite r then signed (signBit r) (spell n)
      else exactly tt in
    match format with
    | StringCvt.SCI n => with_digits 0 6 n (fun n => scientific n (to_significant (n + 1) r))
    | StringCvt.FIX n => with_digits 0 6 n (fun n => fixed n (to_places n r))
    | StringCvt.GEN n => with_digits 1 12 n (fun n => general n (to_significant n r))
    | StringCvt.EXACT => exactly tt
    end.
  Definition toString (r : float) : string := fmt (StringCvt.GEN None) r.
  Definition scan {S} (getc : reader ascii S) : reader float S := IEEEReal.scan fromApprox getc.
  Definition fromString : string -> option float := scan_string scan.
End Real.

(** IEEE 754 does not fix the results of Math's other functions, and Coq does not have them. *)
Module Math.
  Definition pi : float := 3.141592653589793.
  Definition e : float := 2.718281828459045.
  Definition sqrt (r : float) : float := PrimFloat.sqrt r.
  (** [pow (2.0, real n)], which needs no rounding. *)
  Definition powerOfTwo (n : Z) : float := FloatOps.Z.ldexp 1 n.
End Math.
