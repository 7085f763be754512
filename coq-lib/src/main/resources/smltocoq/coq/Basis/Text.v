(** The Basis structures StringCvt, Bool, Char, String and CharVector. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool Ascii String List.
From SmlToCoq Require Import Types Failure Equality Derive Overloading Exceptions.
From SmlToCoq Require Import Basis.Lists Basis.Scanning Basis.Escapes.
Import ListNotations.

Local Open Scope string_scope.
Local Open Scope Z_scope.

Module StringCvt.
  Inductive radix := BIN | OCT | DEC | HEX.
  Inductive realfmt :=
  | SCI (digits : option Z) | FIX (digits : option Z) | GEN (digits : option Z) | EXACT.
  Notation cs := (list ascii) (only parsing).

  Definition base (r : radix) : Z := match r with BIN => 2 | OCT => 8 | DEC => 10 | HEX => 16 end.

  #[global] Instance inhabited_radix : Inhabited radix | 1 := DEC.
  #[global] Instance eq_radix : Eq radix | 1 := eqb_by base.
  #[global] Instance reflects_radix : EqReflects radix | 1.
  Proof. now apply reflects_by; intros [] []. Qed.

  #[global] Instance inhabited_realfmt : Inhabited realfmt | 1 := EXACT.
  #[global] Instance eq_realfmt : Eq realfmt | 1 :=
    eqb_by (fun f => match f with
                     | SCI n => (0, n) | FIX n => (1, n) | GEN n => (2, n) | EXACT => (3, None)
                     end).
  #[global] Instance reflects_realfmt : EqReflects realfmt | 1.
  Proof. apply reflects_by; intros [] []; congruence. Qed.

  Definition padLeft (c : ascii) (width : Z) (s : string) : string := pad_left c width s.
  Definition padRight (c : ascii) (width : Z) (s : string) : string := s ++ pad c width s.
  Definition splitl {S} (p : ascii -> bool) (getc : reader ascii S) (s : S) : string * S :=
    let (found, rest) := many (one getc p) s in (string_of_list_ascii found, rest).
  Definition takel {S} p (getc : reader ascii S) (s : S) : string := fst (splitl p getc s).
  Definition dropl {S} p (getc : reader ascii S) (s : S) : S := snd (splitl p getc s).
  Definition skipWS {S} (getc : reader ascii S) (s : S) : S := skip_space getc s.
  Definition scanString {A} (scan : reader ascii cs -> reader A cs) (s : string) : option A :=
    scan_string scan s.
End StringCvt.

Module Bool.
  Notation not := negb (only parsing).
  Definition toString (b : bool) : string := if b then "true" else "false".
  Definition scan {S} (getc : reader ascii S) : reader bool S := fun s =>
    let word b := let? rest := after getc (toString b) (skip_space getc s) in Some (b, rest) in
    word true <|> word false.
  Definition fromString : string -> option bool := scan_string scan.
End Bool.

Module Char.
  Definition minChar : ascii := "000".
  Definition maxChar : ascii := "255".
  Definition maxOrd : Z := 255.
  Definition ord (c : ascii) : Z := code c.
  Definition chr (n : Z) : ascii := if (0 <=? n) && (n <=? maxOrd) then of_code n else raise Chr.
  Definition succ (c : ascii) : ascii := chr (ord c + 1).
  Definition pred (c : ascii) : ascii := chr (ord c - 1).

  Definition compare '((a, b) : ascii * ascii) : order := order_of (Ascii.compare a b).
  Definition lt '((a, b) : ascii * ascii) : bool := ltb a b.
  Definition le '((a, b) : ascii * ascii) : bool := leb a b.
  Definition gt '((a, b) : ascii * ascii) : bool := gtb a b.
  Definition ge '((a, b) : ascii * ascii) : bool := geb a b.

  Definition contains (s : string) (c : ascii) : bool := among s c.
  Definition notContains (s : string) (c : ascii) : bool := negb (among s c).
  Definition isAscii (c : ascii) : bool := between "000" "127" c.
  Definition isUpper (c : ascii) : bool := between "A" "Z" c.
  Definition isLower (c : ascii) : bool := between "a" "z" c.
  Definition isDigit (c : ascii) : bool := between "0" "9" c.
  Definition isAlpha (c : ascii) : bool := isUpper c || isLower c.
  Definition isAlphaNum (c : ascii) : bool := isAlpha c || isDigit c.
  Definition isHexDigit (c : ascii) : bool := is_digit 16 c.
  Definition isGraph (c : ascii) : bool := between "!" "~" c.
  Definition isPrint (c : ascii) : bool := printable c.
  Definition isPunct (c : ascii) : bool := isGraph c && negb (isAlphaNum c).
  Definition isCntrl (c : ascii) : bool := isAscii c && negb (isPrint c).
  Definition isSpace (c : ascii) : bool := is_space c.
  Definition toLower (c : ascii) : ascii := lower c.
  Definition toUpper (c : ascii) : ascii := if isLower c then of_code (ord c - 32) else c.

  Definition toString (c : ascii) : string := sml_escape c.
  Definition toCString (c : ascii) : string := c_escape c.
  Definition scan {S} (getc : reader ascii S) : reader ascii S := sml_char getc.
  Definition fromString : string -> option ascii := scan_string scan.
  Definition fromCString : string -> option ascii := scan_string c_char.
End Char.

Module String.
  Definition size (s : string) : Z := Z.of_nat (String.length s).
  Definition explode (s : string) : list ascii := list_ascii_of_string s.
  Definition implode (l : list ascii) : string := string_of_list_ascii l.
  Definition str (c : ascii) : string := String c "".
  Definition sub '((s, i) : string * Z) : ascii :=
    match (if 0 <=? i then get (Z.to_nat i) s else None) with
    | Some c => c
    | None => raise Subscript
    end.
  Definition substring '((s, i, n) : string * Z * Z) : string :=
    if (0 <=? i) && (0 <=? n) && (i + n <=? size s)
    then substring (Z.to_nat i) (Z.to_nat n) s
    else raise Subscript.
  Definition extract '((s, i, n) : string * Z * option Z) : string :=
    substring (s, i, Option.getOpt (n, size s - i)).
  Definition concatWith (separator : string) (l : list string) : string :=
    String.concat separator l.
  Definition concat (l : list string) : string := fold_right append "" l.
  Definition translate (f : ascii -> string) (s : string) : string := concat (map f (explode s)).

  Definition fields (delimits : ascii -> bool) (s : string) : list string :=
    let step c '(first, others) :=
      if delimits c then ("", first :: others) else (String c first, others) in
    let (first, others) := fold_right step ("", []) (explode s) in first :: others.
  Definition tokens (delimits : ascii -> bool) (s : string) : list string :=
    filter (fun field => negb (String.eqb field "")) (fields delimits s).
  Definition map (f : ascii -> ascii) (s : string) : string := implode (map f (explode s)).

  Definition isPrefix (part s : string) : bool := prefix part s.
  Definition isSubstring (part s : string) : bool := Option.isSome (index 0 part s).
  Definition isSuffix (part s : string) : bool :=
    prefix (implode (rev' (explode part))) (implode (rev' (explode s))).

  Definition compare '((a, b) : string * string) : order := order_of (String.compare a b).
  Definition collate (by_char : ascii * ascii -> order) '((a, b) : string * string) : order :=
    List.collate by_char (explode a, explode b).
  Definition lt '((a, b) : string * string) : bool := ltb a b.
  Definition le '((a, b) : string * string) : bool := leb a b.
  Definition gt '((a, b) : string * string) : bool := gtb a b.
  Definition ge '((a, b) : string * string) : bool := geb a b.

  Definition toString (s : string) : string := translate Char.toString s.
  Definition toCString (s : string) : string := translate Char.toCString s.
  Definition scan {S} (getc : reader ascii S) : reader string S := sml_text getc.
  Definition fromString : string -> option string := scan_string scan.
  Definition fromCString : string -> option string :=
    scan_string (fun getc => text getc (c_char getc)).

  Definition maxSize : Z := Vector.maxLen.
  Definition implodeRev (l : list ascii) : string := implode (rev l).
  Definition rev (s : string) : string := implodeRev (explode s).
  Definition concatWithMap {A} (separator : string) (f : A -> string) (l : list A) : string :=
    concatWith separator (List.map f l).
End String.

Module CharVector.
  Definition toVector (s : string) : vector ascii := Vector.fromList (String.explode s).
  Definition ofVector (v : vector ascii) : string := String.implode (list_of_vector v).

  Notation fromList := String.implode (only parsing).
  Notation length := String.size (only parsing).
  Notation sub := String.sub (only parsing).
  Notation concat := String.concat (only parsing).
  Notation map := String.map (only parsing).
  Notation collate := String.collate (only parsing).
  Definition tabulate p : string := ofVector (Vector.tabulate p).
  Definition update '((s, i, c) : string * Z * ascii) : string :=
    ofVector (Vector.update (toVector s, i, c)).
  Definition appi f s : unit := Vector.appi f (toVector s).
  Definition app f s : unit := Vector.app f (toVector s).
  Definition mapi f s : string := ofVector (Vector.mapi f (toVector s)).
  Definition foldli {B} f (init : B) s : B := Vector.foldli f init (toVector s).
  Definition foldri {B} f (init : B) s : B := Vector.foldri f init (toVector s).
  Definition foldl {B} f (init : B) s : B := Vector.foldl f init (toVector s).
  Definition foldr {B} f (init : B) s : B := Vector.foldr f init (toVector s).
  Definition findi p s : option (Z * ascii) := Vector.findi p (toVector s).
  Definition find p s : option ascii := Vector.find p (toVector s).
  Definition existsb p s : bool := Vector.existsb p (toVector s).
  Definition all p s : bool := Vector.all p (toVector s).
  Definition maxLen : Z := Vector.maxLen.
  Definition toList (s : string) : list ascii := String.explode s.
  Definition append '((s, c) : string * ascii) : string := s ++ String.str c.
  Definition prepend '((c, s) : ascii * string) : string := String c s.
End CharVector.
