(** What is pure of the Basis structures Time and OS.Process. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool Ascii String List.
From SmlToCoq Require Import Types Failure Exceptions Handlers.
From SmlToCoq Require Import Basis.Scanning Basis.Text Basis.Integers Basis.Reals.
Import ListNotations.

Local Open Scope Z_scope.

Module Time.
  (** A number of microseconds. *)
  Definition time := Z.
  Definition Time := exception "Time" 0.

  Definition zeroTime : time := 0.
  Definition toSeconds (t : time) : Z := Z.quot t 1000000.
  Definition toMilliseconds (t : time) : Z := Z.quot t 1000.
  Definition toMicroseconds (t : time) : Z := t.
  Definition toNanoseconds (t : time) : Z := t * 1000.
  Definition fromSeconds (n : Z) : time := n * 1000000.
  Definition fromMilliseconds (n : Z) : time := n * 1000.
  Definition fromMicroseconds (n : Z) : time := n.
  Definition fromNanoseconds (n : Z) : time := Z.quot n 1000.

  Definition toReal (t : time) : float := Real.div (Real.fromInt t, Real.fromInt 1000000).
  Definition fromReal_exn (seconds : float) : outcome time :=
    let r := Real.mul (seconds, Real.fromInt 1000000) in
    if Real.isFinite r then Returns (Real.round r) else Raises Time.
  Definition fromReal (seconds : float) : time := value_of (fromReal_exn seconds).

  Definition add : time * time -> time := Int.add.
  Definition sub : time * time -> time := Int.sub.
  Definition compare : time * time -> order := Int.compare.
  Definition lt : time * time -> bool := Int.lt.
  Definition le : time * time -> bool := Int.le.
  Definition gt : time * time -> bool := Int.gt.
  Definition ge : time * time -> bool := Int.ge.

  Definition fmt_exn (places : Z) (t : time) : outcome string :=
    if places <? 0 then Raises Size else
    let scale := 10 ^ places in
    let rounded := (Z.abs t * scale + 500000) / 1000000 in
    let fraction := String "." (pad_left "0" places (numeral 10 (rounded mod scale))) in
    Returns (signed (t <? 0) (numeral 10 (rounded / scale) ++ if places =? 0 then "" else fraction)).
  Definition fmt (places : Z) (t : time) : string := value_of (fmt_exn places t).
  Definition toString (t : time) : string := fmt 3 t.

  Definition scan {S} (getc : reader ascii S) : reader time S := fun s =>
    let (negative, s) := sign getc (skip_space getc s) in
    let (whole, s) := many (digit getc 10) s in
    let (fraction, s) :=
      Lists.Option.getOpt ((let? s := after getc "." s in digits getc 10 s), ([], s)) in
    let size := (number 10 (whole ++ firstn 7 (fraction ++ repeat 0 7)) + 5) / 10 in
    match whole, fraction with
    | [], [] => None
    | _, _ => Some (if negative then - size else size, s)
    end.
  Definition fromString : string -> option time := scan_string scan.
End Time.

Module OS.
  Module Process.
    (** An exit code. *)
    Definition status := Z.
    Definition success : status := 0.
    Definition failure : status := 1.
    Definition isSuccess (s : status) : bool := s =? 0.
  End Process.
End OS.
