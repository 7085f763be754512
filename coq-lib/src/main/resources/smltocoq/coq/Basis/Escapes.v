(** The escape sequences of SML and of C. Translated code does not import this file. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool Ascii String List.
From SmlToCoq Require Import Basis.Scanning.
Import ListNotations.

Local Open Scope string_scope.
Local Open Scope Z_scope.

Definition printable : ascii -> bool := between " " "~".

(** The letters of the codes 7 to 13. *)
Definition letters := "abtnvfr".

(** [quoted] are the characters that stand for themselves after a backslash. *)
Definition escape (quoted : string) (other : Z -> string) (c : ascii) : string :=
  if among quoted c then String "\" (String c "")
  else if printable c then String c ""
  else if between "007" "013" c then "\" ++ substring (Z.to_nat (code c - 7)) 1 letters
  else "\" ++ other (code c).

Definition sml_quoted := "\""".
Definition c_quoted := "\""'?".

Definition sml_escape : ascii -> string :=
  escape sml_quoted (fun n =>
    if n <? 32 then String "^" (String (of_code (n + 64)) "") else numeral 10 n).

Definition c_escape : ascii -> string := escape c_quoted (fun n => pad_left "0" 3 (numeral 8 n)).

Section Stream.
  Context {S : Type} (getc : reader ascii S).

  (** Goes on from the value [n] with at most [count] digits; if [exactly], with no fewer. *)
  Fixpoint bounded (exactly : bool) (base : Z) (count : nat) (n : Z) (s : S) : option (Z * S) :=
    match count, digit getc base s with
    | O, _ => Some (n, s)
    | Datatypes.S count, Some (d, s) => bounded exactly base count (base * n + d) s
    | _, None => if exactly then None else Some (n, s)
    end.

  (** One character; [other] reads the code of an escape that is neither a letter nor quoted. *)
  Definition unescape (quoted : string) (other : reader Z S) : reader ascii S := fun s =>
    let? (c, s) := one getc printable s in
    if negb (Ascii.eqb c "\") then Some (c, s) else
    let? (e, rest) := getc s in
    if among quoted e then Some (e, rest) else
    match index 0 (String e "") letters with
    | Some i => Some (of_code (7 + Z.of_nat i), rest)
    | None => let? (n, s) := other s in if n <? 256 then Some (of_code n, s) else None
    end.

  Definition control : reader Z S := fun s =>
    let? s := after getc "^" s in
    let? (c, s) := one getc (between "@" "_") s in Some (code c - 64, s).

  (** White space between two backslashes, which stands for nothing. *)
  Definition gap : reader ascii S := fun s =>
    let? s := after getc "\" s in
    let? (_, s) := one getc is_space s in one getc (among "\") (skip_space getc s).

  Definition skip_gaps (s : S) : S := snd (many gap s).

  Definition sml_char : reader ascii S := fun s =>
    let other s :=
      control s
      <|> (let? (_, s) := one getc (among "u") s in bounded true 16 4 0 s)
      <|> bounded true 10 3 0 s in
    let? (c, s) := unescape sml_quoted other (skip_gaps s) in Some (c, skip_gaps s).

  Definition c_char : reader ascii S :=
    unescape c_quoted (fun s =>
      control s
      <|> (let? (_, s) := one getc (among "x") s in natural getc 16 s)
      <|> (let? (d, s) := digit getc 8 s in bounded false 8 2 d s)).

  (** As many characters as can be read. It fails only at a first one that cannot. *)
  Definition text (char : reader ascii S) : reader string S := fun s =>
    match many char s, getc s with
    | ([], _), Some _ => None
    | (found, s), _ => Some (string_of_list_ascii found, s)
    end.

  Definition sml_text : reader string S := fun s =>
    text sml_char s <|> (let? _ := gap s in Some ("", skip_gaps s)).
End Stream.
