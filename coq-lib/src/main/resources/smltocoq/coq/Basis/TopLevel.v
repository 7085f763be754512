(** SML's top-level environment. [length], [hd], [app], [concat] and [substring] keep the meaning
    that Coq's library gives them; SML's are [List.length], [String.concat] and so on. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinNums Ascii String List.
From SmlToCoq Require Import Types Failure Equality Notations Exceptions.
From SmlToCoq Require Import Basis.Lists Basis.Text Basis.Reals.

(** The operators as functions of a pair, which is what [op] gives. *)
Module Op.
  Definition equal {A} `{Eq A} '((x, y) : A * A) : bool := eqb x y.
  Definition unequal {A} `{Eq A} '((x, y) : A * A) : bool := neqb x y.
  Definition cons {A} '((x, l) : A * list A) : list A := x :: l.
  Definition append {A} '((l, m) : list A * list A) : list A := l ++ m.
  Definition concat '((s, t) : string * string) : string := String.append s t.
  Definition compose {A B C} '((f, g) : (B -> C) * (A -> B)) : A -> C := compose f g.
End Op.

Definition ignore {A} (_ : A) : unit := tt.
Definition before {A} '((x, _) : A * unit) : A := x.

Definition real (n : Z) : float := Real.fromInt n.

(** Output leaves no trace in Coq. *)
Definition print (_ : string) : unit := tt.

(** Stands for [PolyML.makestring] in a text that is only printed. *)
Definition unshown {A} (_ : A) : string := EmptyString.

Module TextIO.
  Inductive outstream := stdOut | stdErr.
  #[global] Instance inhabited_outstream : Inhabited outstream | 1 := stdOut.
  #[global] Instance encode_outstream : Encode outstream | 1 :=
    fun s => encode (if s then true else false).
  #[global] Instance decode_outstream : Decode outstream | 1 :=
    fun d => if decode d : bool then stdOut else stdErr.
  Definition output (_ : outstream * string) : unit := tt.
  Definition output1 (_ : outstream * ascii) : unit := tt.
  Definition flushOut (_ : outstream) : unit := tt.
End TextIO.

(** Not abbreviations: Equations does not accept one as the name of a pattern variable. *)
Export List(null, foldl, foldr).
Export Option(getOpt, isSome, valOf).
Export Char(ord, chr).
Export String(size, str, explode, implode).
Export Real(floor, ceil, round, trunc).

(** For that reason these everyday names, abbreviations in Coq's library, become constants. *)
Export Datatypes(list, length, app).
Export Init.Nat(max, min, pred).
Definition head {A} := @hd_error A.
Definition tail {A} := @tl A.
Definition plus := Nat.add.
Definition minus := Nat.sub.
Definition mult := Nat.mul.

(** Equations runs [simpl] on every body, which takes minutes over a long table or a numeral's
    digits. [vm_compute] and [reflexivity] still see through these. *)
#[global] Opaque List.range Scanning.digits_of Scanning.many Decimals.exact Decimals.nearest
  String.fields.

(** SML passes these bare, as in [map rev ls]. *)
#[global] Arguments map {A B} f l.
#[global] Arguments rev {A} l.
#[global] Arguments tl {A} l.
#[global] Arguments concat {A} l.
#[global] Arguments filter {A} f l.
#[global] Arguments find {A} f l.
#[global] Arguments partition {A} f l.
#[global] Arguments existsb {A} f l.
#[global] Arguments forallb {A} f l.
