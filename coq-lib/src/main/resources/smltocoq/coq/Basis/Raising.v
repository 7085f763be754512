(** The [_exn] versions of the Basis functions that raise exceptions of their own. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool Ascii String List.
From SmlToCoq Require Import Types Failure Exceptions Handlers.
From SmlToCoq Require Import Basis.Lists Basis.Text Basis.Substrings Basis.Integers Basis.Reals.
Import ListNotations.

Local Open Scope Z_scope.

(** A notation, so that the value is computed only if the test holds. *)
Local Notation provided test value e := (if test then Returns value else Raises e).
Local Notation unless test value e := (if test then Raises e else Returns value).

Local Notation within i size := ((0 <=? i) && (i <=? size)).
Local Notation index_of i size := ((0 <=? i) && (i <? size)).
Local Notation range_of i n size := ((0 <=? i) && (0 <=? n) && (i + n <=? size)).

(** * Lists, options and vectors *)

Definition hd_exn {A} (l : list A) : outcome A :=
  match l with [] => Raises Empty | x :: _ => Returns x end.
Definition tl_exn {A} (l : list A) : outcome (list A) :=
  match l with [] => Raises Empty | _ :: rest => Returns rest end.
Definition last_exn {A} (l : list A) : outcome A :=
  match l with [] => Raises Empty | x :: _ => Returns (last l x) end.
Definition nth_exn {A} '((l, i) : list A * Z) : outcome A :=
  match (if index_of i (List.length l) then nth_error l (Z.to_nat i) else None) with
  | Some x => Returns x
  | None => Raises Subscript
  end.
Definition take_exn {A} '((l, i) : list A * Z) :=
  provided (within i (List.length l)) (List.take (l, i)) Subscript.
Definition drop_exn {A} '((l, i) : list A * Z) :=
  provided (within i (List.length l)) (List.drop (l, i)) Subscript.
Definition sub_exn {A} (p : list A * Z) : outcome A := nth_exn p.
Definition splitAt_exn {A} '((l, i) : list A * Z) :=
  provided (within i (List.length l)) (List.splitAt (l, i)) Subscript.
Definition update_exn {A} '((l, i, x) : list A * Z * A) :=
  provided (index_of i (List.length l)) (List.update (l, i, x)) Subscript.
Definition valOf_exn {A} (o : option A) : outcome A :=
  match o with Some x => Returns x | None => Raises Option end.

Definition ListPair_zipEq_exn {A B} (lists : list A * list B) :=
  provided (ListPair.sameLength lists) (ListPair.zip lists) UnequalLengths.

Definition Vector_sub_exn {A} '((v, i) : vector A * Z) := nth_exn (list_of_vector v, i).
Definition Vector_update_exn {A} '((v, i, x) : vector A * Z * A) :=
  provided (index_of i (Vector.length v)) (Vector.update (v, i, x)) Subscript.

(** * Numbers *)

Definition div_exn '((a, b) : Z * Z) := unless (b =? 0) (a / b) Div.
Definition modulo_exn '((a, b) : Z * Z) := unless (b =? 0) (a mod b) Div.
Definition quot_exn '((a, b) : Z * Z) := unless (b =? 0) (Z.quot a b) Div.
Definition rem_exn '((a, b) : Z * Z) := unless (b =? 0) (Z.rem a b) Div.
Definition divMod_exn '((a, b) : Z * Z) := unless (b =? 0) (IntInf.divMod (a, b)) Div.
Definition quotRem_exn '((a, b) : Z * Z) := unless (b =? 0) (IntInf.quotRem (a, b)) Div.
Definition pow_exn '((a, b) : Z * Z) := unless ((a =? 0) && (b <? 0)) (IntInf.pow (a, b)) Div.
Definition log2_exn (n : Z) := unless (n <=? 0) (IntInf.log2 n) Domain.

Definition Word_div_exn {bits} '((v, w) : unsigned bits * unsigned bits) :=
  let* n := div_exn (Z_of_unsigned v, Z_of_unsigned w) in Returns (unsigned_of_Z bits n).
Definition Word_modulo_exn {bits} '((v, w) : unsigned bits * unsigned bits) :=
  let* n := modulo_exn (Z_of_unsigned v, Z_of_unsigned w) in Returns (unsigned_of_Z bits n).

Definition Real_toInt_exn mode (r : float) : outcome Z :=
  if Real.isNan r then Raises Domain else provided (Real.isFinite r) (Real.toInt mode r) Overflow.
Definition Real_toLargeInt_exn := Real_toInt_exn.
Definition floor_exn := Real_toInt_exn IEEEReal.TO_NEGINF.
Definition ceil_exn := Real_toInt_exn IEEEReal.TO_POSINF.
Definition trunc_exn := Real_toInt_exn IEEEReal.TO_ZERO.
Definition round_exn := Real_toInt_exn IEEEReal.TO_NEAREST.
Definition Real_checkFloat_exn (r : float) : outcome float :=
  if Real.isNan r then Raises Div else provided (Real.isFinite r) r Overflow.
Definition Real_sign_exn (r : float) := unless (Real.isNan r) (Real.sign r) Domain.
Definition Real_compare_exn (p : float * float) :=
  unless (Real.unordered p) (Real.compare p) Unordered.

(** It raises on its first argument alone, as [triml] and [trimr] do. *)
Definition Real_fmt_exn (format : StringCvt.realfmt) :=
  let too_few :=
    match format with
    | StringCvt.SCI (Some n) | StringCvt.FIX (Some n) => n <? 0
    | StringCvt.GEN (Some n) => n <? 1
    | _ => false
    end in
  unless too_few (fun r => Returns (Real.fmt format r)) Size.

(** * Text *)

Definition chr_exn (n : Z) := provided (within n Char.maxOrd) (Char.chr n) Chr.
Definition Char_succ_exn (c : ascii) := chr_exn (Char.ord c + 1).
Definition Char_pred_exn (c : ascii) := chr_exn (Char.ord c - 1).

Definition String_sub_exn '((s, i) : string * Z) :=
  provided (index_of i (String.size s)) (String.sub (s, i)) Subscript.
Definition String_substring_exn '((s, i, n) : string * Z * Z) :=
  provided (range_of i n (String.size s)) (String.substring (s, i, n)) Subscript.
Definition String_extract_exn '((s, i, n) : string * Z * option Z) :=
  String_substring_exn (s, i, Option.getOpt (n, String.size s - i)).
Definition CharVector_sub_exn := String_sub_exn.
Definition CharVector_update_exn '((s, i, c) : string * Z * ascii) :=
  provided (index_of i (String.size s)) (CharVector.update (s, i, c)) Subscript.

Definition Substring_sub_exn '((s, i) : Substring.t * Z) := nth_exn (Substring.explode s, i).
Definition Substring_slice_exn '((s, i, n) : Substring.t * Z * option Z) :=
  let size := Option.getOpt (n, Substring.size s - i) in
  provided (range_of i size (Substring.size s)) (Substring.slice (s, i, n)) Subscript.
Definition Substring_extract_exn '((s, i, n) : string * Z * option Z) :=
  Substring_slice_exn (Substring.full s, i, n).
Definition Substring_substring_exn '((s, i, n) : string * Z * Z) :=
  Substring_extract_exn (s, i, Some n).
Definition Substring_splitAt_exn '((s, i) : Substring.t * Z) :=
  provided (within i (Substring.size s)) (Substring.splitAt (s, i)) Subscript.
Definition Substring_triml_exn (k : Z) :=
  unless (k <? 0) (fun s => Returns (Substring.triml k s)) Subscript.
Definition Substring_trimr_exn (k : Z) :=
  unless (k <? 0) (fun s => Returns (Substring.trimr k s)) Subscript.
Definition Substring_span_exn '((a, b) : Substring.t * Substring.t) :=
  provided
    (String.eqb (Substring.whole a) (Substring.whole b)
     && (Substring.start a <=? Substring.start b + Substring.size b))
    (Substring.span (a, b)) Span.
