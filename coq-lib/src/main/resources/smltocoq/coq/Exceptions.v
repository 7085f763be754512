(** Exception values, and what [raise] means to code that no handler reaches.

    SML's [exn] is open, and an exception may carry a value of any type. Without an axiom
    Coq cannot recover a value of a type chosen later, so an exception holds its argument
    as a [Datum.t], which [Encode] and [Decode] translate to and from. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Ascii String.
From SmlToCoq Require Import Types Failure.

Local Open Scope Z_scope.

Module Datum.
  Inductive t := Nothing | Whole (n : Z) | Real (r : float) | Text (s : string) | Pair (a b : t).

  Definition first_of (d : t) : t := match d with Pair a _ => a | _ => d end.
  Definition second_of (d : t) : t := match d with Pair _ b => b | _ => d end.
End Datum.

(** The stamp tells apart the program's exceptions of one name. The Basis has stamp 0. *)
Inductive exn :=
| exception (name : string) (stamp : Z)
| exception_of (name : string) (stamp : Z) (argument : Datum.t).

Definition exnName (e : exn) : string :=
  match e with exception name _ | exception_of name _ _ => name end.

Definition raise {A} `{Inhabited A} (e : exn) : A.
Proof. exact inhabitant. Qed.

Definition Bind := exception "Bind" 0.
Definition Chr := exception "Chr" 0.
Definition Div := exception "Div" 0.
Definition Domain := exception "Domain" 0.
Definition Empty := exception "Empty" 0.
Definition Fail (message : string) := exception_of "Fail" 0 (Datum.Text message).
Definition Match := exception "Match" 0.
Definition Option := exception "Option" 0.
Definition Overflow := exception "Overflow" 0.
Definition Size := exception "Size" 0.
Definition Span := exception "Span" 0.
Definition Subscript := exception "Subscript" 0.
Definition UnequalLengths := exception "UnequalLengths" 0.
Definition Unordered := exception "Unordered" 0.

#[export] Instance inhabited_exn : Inhabited exn | 1 := Match.

(** * Arguments *)

Class Encode (A : Type) := encode : A -> Datum.t.
Class Decode (A : Type) := decode : Datum.t -> A.

Import Datum.

#[export] Instance encode_Z : Encode Z := Whole.
#[export] Instance decode_Z : Decode Z := fun d => match d with Whole n => n | _ => 0 end.

#[export] Instance encode_float : Encode float := Real.
#[export] Instance decode_float : Decode float :=
  fun d => match d with Real r => r | _ => inhabitant end.

#[export] Instance encode_string : Encode string := Text.
#[export] Instance decode_string : Decode string :=
  fun d => match d with Text s => s | _ => inhabitant end.

#[export] Instance encode_ascii : Encode ascii := fun c => Text (String c "").
#[export] Instance decode_ascii : Decode ascii :=
  fun d => match d with Text (String c _) => c | _ => inhabitant end.

#[export] Instance encode_unit : Encode unit := fun _ => Nothing.
#[export] Instance decode_unit : Decode unit := fun _ => tt.

#[export] Instance encode_bool : Encode bool := fun b => if b then Whole 1 else Nothing.
#[export] Instance decode_bool : Decode bool := fun d => match d with Nothing => false | _ => true end.

#[export] Instance encode_order : Encode order :=
  fun o => Whole match o with LESS => -1 | EQUAL => 0 | GREATER => 1 end.
#[export] Instance decode_order : Decode order := fun d => order_of (decode d ?= 0).

#[export] Instance encode_unsigned {bits} : Encode (unsigned bits) :=
  fun w => Whole (Z_of_unsigned w).
#[export] Instance decode_unsigned {bits} : Decode (unsigned bits) :=
  fun d => unsigned_of_Z bits (decode d).

#[export] Instance encode_exn : Encode exn := fun e =>
  match e with
  | exception name stamp => Pair (Text name) (Whole stamp)
  | exception_of name stamp argument => Pair (Text name) (Pair (Whole stamp) argument)
  end.
#[export] Instance decode_exn : Decode exn := fun d =>
  match d with
  | Pair (Text name) (Whole stamp) => exception name stamp
  | Pair (Text name) (Pair (Whole stamp) argument) => exception_of name stamp argument
  | _ => Match
  end.

(** The elements' instances stay outside each [fix], as in Derive.v. *)
#[export] Instance encode_list {A} (each : Encode A) : Encode (list A) :=
  fix go l := match l with nil => Nothing | cons x rest => Pair (each x) (go rest) end.
#[export] Instance decode_list {A} (each : Decode A) : Decode (list A) :=
  fix go d := match d with Pair x rest => cons (each x) (go rest) | _ => nil end.

#[export] Instance encode_option {A} (each : Encode A) : Encode (option A) :=
  fun o => match o with Some x => Pair (each x) Nothing | None => Nothing end.
#[export] Instance decode_option {A} (each : Decode A) : Decode (option A) :=
  fun d => match d with Pair x _ => Some (each x) | _ => None end.

#[export] Instance encode_vector {A} (each : Encode A) : Encode (vector A) :=
  fun v => let (l) := v in encode_list each l.
#[export] Instance decode_vector {A} (each : Decode A) : Decode (vector A) :=
  fun d => vector_of_list (decode_list each d).

#[export] Instance encode_prod {A B} (first : Encode A) (second : Encode B) : Encode (A * B) :=
  fun '(a, b) => Pair (first a) (second b).
#[export] Instance decode_prod {A B} (first : Decode A) (second : Decode B) : Decode (A * B) :=
  fun d => (first (first_of d), second (second_of d)).
