(** Constants that Coq has no literal for, or none that it can read whole. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinNat Ascii String List.
Import ListNotations.

Local Open Scope char_scope.

Local Definition digit (c : ascii) : N := N_of_ascii c - 48.

Local Fixpoint unescape (text : list ascii) : string :=
  match text with
  | [] => EmptyString
  | c :: rest =>
      match Ascii.eqb c "\", rest with
      | true, a :: after =>
          if Ascii.eqb a "n" then String "010" (unescape after)
          else if Ascii.eqb a "t" then String "009" (unescape after)
          else match Ascii.eqb a "\", after with
               | false, b :: c :: after =>
                   String (ascii_of_N (100 * digit a + 10 * digit b + digit c)) (unescape after)
               | _, _ => String a (unescape after)
               end
      | _, _ => String c (unescape rest)
      end
  end.

Definition read_escapes (text : list Byte.byte) : string := unescape (map ascii_of_byte text).
Definition show_escapes (_ : string) : option (list Byte.byte) := None.

(** ["a\n\200"%esc] reads [\n], [\t], [\\] and [\ddd] as SML does. *)
Declare Scope esc_scope.
Delimit Scope esc_scope with esc.
String Notation string read_escapes show_escapes : esc_scope.

(** A literal in pieces, each short enough for Coq's stack. *)
Definition long_string (pieces : list string) : string := fold_right append EmptyString pieces.
Definition long_list {A} (pieces : list (list A)) : list A := concat pieces.
