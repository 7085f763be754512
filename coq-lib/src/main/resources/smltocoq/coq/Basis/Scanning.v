(** What the Basis's [scan] and [fmt] functions share: classes of characters, numerals, and
    reading from any stream. Translated code does not import this file. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool Ascii String List.
From SmlToCoq Require Import Types Failure.
Import ListNotations.

Local Open Scope Z_scope.

Definition code (c : ascii) : Z := Z.of_N (N_of_ascii c).
Definition of_code (n : Z) : ascii := ascii_of_N (Z.to_N n).
Definition between (low high c : ascii) : bool := Ascii.leb low c && Ascii.leb c high.
Definition among (s : string) (c : ascii) : bool := existsb (Ascii.eqb c) (list_ascii_of_string s).
Definition is_space (c : ascii) : bool := between "009" "013" c || Ascii.eqb c " ".
Definition lower (c : ascii) : ascii := if between "A" "Z" c then of_code (code c + 32) else c.

(** The value of a digit of any base up to 16; 16 for any other character. *)
Definition digit_value (c : ascii) : Z :=
  if between "0" "9" c then code c - 48
  else if between "a" "f" (lower c) then code (lower c) - 87
  else 16.
Definition is_digit (base : Z) (c : ascii) : bool := digit_value c <? base.
Definition digit_char (d : Z) : ascii := of_code (if d <? 10 then d + 48 else d + 55).

Definition number (base : Z) (digits : list Z) : Z := fold_left (fun n d => base * n + d) digits 0.

(** The digits of [n], which is not negative, the most significant first. *)
Definition digits_of (base n : Z) : list Z :=
  (fix go fuel n later :=
     match fuel with
     | O => later
     | S fuel =>
         let (q, d) := Z.div_eucl n base in
         if q =? 0 then d :: later else go fuel q (d :: later)
     end) (S (Z.to_nat (Z.log2 n))) n [].

Definition spell (digits : list Z) : string := string_of_list_ascii (map digit_char digits).
Definition signed (negative : bool) (s : string) : string := if negative then String "~" s else s.
Definition numeral (base n : Z) : string := signed (n <? 0) (spell (digits_of base (Z.abs n))).

Definition pad (c : ascii) (width : Z) (s : string) : string :=
  string_of_list_ascii (repeat c (Z.to_nat width - String.length s)).
Definition pad_left (c : ascii) (width : Z) (s : string) : string := pad c width s ++ s.

Definition reader (A S : Type) : Type := S -> option (A * S).

Notation "'let?' p := a 'in' b" := (match a with Some p => b | None => None end)
  (at level 200, p pattern, only parsing).
Notation "a <|> b" := (match a with None => b | found => found end)
  (at level 61, right associativity, only parsing).

(** Reads for as long as [read] gives something. A stream need not end, so the loop is unrolled on
    demand, to 2^64 rounds. *)
Definition many {A S} (read : reader A S) (s : S) : list A * S :=
  let fix rounds n (found : list A) s : bool * list A * S :=
    match n with
    | O => match read s with Some (x, s) => (true, x :: found, s) | None => (false, found, s) end
    | S n => match rounds n found s with (true, found, s) => rounds n found s | done => done end
    end in
  let '(_, found, s) := rounds 64%nat [] s in (rev' found, s).

Definition scan_string {A} (scan : reader ascii (list ascii) -> reader A (list ascii))
    (s : string) : option A :=
  let next l := match l with [] => None | c :: rest => Some (c, rest) end in
  option_map fst (scan next (list_ascii_of_string s)).

Section Stream.
  Context {S : Type} (getc : reader ascii S).

  Definition one (p : ascii -> bool) : reader ascii S := fun s =>
    let? (c, s) := getc s in if p c then Some (c, s) else None.

  Definition skip_space (s : S) : S := snd (many (one is_space) s).

  (** The stream after [word], which is in lower case, in either case. *)
  Fixpoint after (word : string) (s : S) : option S :=
    match word with
    | EmptyString => Some s
    | String w word => let? (_, s) := one (fun c => Ascii.eqb (lower c) w) s in after word s
    end.

  (** Whether a minus sign comes next, and the stream after any sign. *)
  Definition sign (s : S) : bool * S :=
    match one (among "+-~") s with Some (c, s) => (among "-~" c, s) | None => (false, s) end.

  Definition digit (base : Z) : reader Z S := fun s =>
    let? (c, s) := one (is_digit base) s in Some (digit_value c, s).

  Definition digits (base : Z) : reader (list Z) S := fun s =>
    match many (digit base) s with ([], _) => None | found => Some found end.

  Definition natural (base : Z) : reader Z S := fun s =>
    let? (found, s) := digits base s in Some (number base found, s).

  (** A natural after one of [prefixes], which counts only if a digit follows it, or after none. *)
  Fixpoint prefixed (prefixes : list string) (base : Z) (s : S) : option (Z * S) :=
    match prefixes with
    | [] => natural base s
    | prefix :: others => (let? s := after prefix s in natural base s) <|> prefixed others base s
    end.

  Definition integer (prefixes : list string) (base : Z) : reader Z S := fun s =>
    let (negative, s) := sign s in
    let? (n, s) := prefixed prefixes base s in Some (if negative then - n else n, s).
End Stream.
