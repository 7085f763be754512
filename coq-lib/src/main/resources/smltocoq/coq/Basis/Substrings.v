(** The Basis structure Substring. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool Ascii String List.
From SmlToCoq Require Import Types Failure Exceptions Basis.Lists Basis.Text.
Import ListNotations.

Local Open Scope Z_scope.

Module Substring.
  (** [explode] are the characters of [whole] from [start] on that belong to the substring. *)
  Record t := make { whole : string; start : Z; explode : list ascii }.

  #[global] Instance inhabited_substring : Inhabited t | 1 := make "" 0 [].

  #[global] Instance encode_substring : Encode t | 1 :=
    fun s => encode (whole s, start s, String.implode (explode s)).
  #[global] Instance decode_substring : Decode t | 1 :=
    fun d => let '(s, i, part) := decode d : string * Z * string in make s i (String.explode part).

  Definition size (s : t) : Z := List.length (explode s).
  Definition sub '((s, i) : t * Z) : ascii := List.nth (explode s, i).
  Definition base (s : t) : string * Z * Z := (whole s, start s, size s).
  Definition full (s : string) : t := make s 0 (String.explode s).
  Definition slice '((s, i, n) : t * Z * option Z) : t :=
    let n := Option.getOpt (n, size s - i) in
    if (0 <=? i) && (0 <=? n) && (i + n <=? size s)
    then make (whole s) (start s + i) (firstn (Z.to_nat n) (skipn (Z.to_nat i) (explode s)))
    else raise Subscript.
  Definition extract '((s, i, n) : string * Z * option Z) : t := slice (full s, i, n).
  Definition substring '((s, i, n) : string * Z * Z) : t := extract (s, i, Some n).
  Definition string (s : t) : string := String.implode (explode s).
  Definition isEmpty (s : t) : bool := List.null (explode s).
  Definition first (s : t) : option ascii := hd_error (explode s).
  Definition getc (s : t) : option (ascii * t) :=
    match explode s with [] => None | c :: rest => Some (c, make (whole s) (start s + 1) rest) end.
  Definition triml (k : Z) (s : t) : t := slice (s, Z.min k (size s), None).
  Definition trimr (k : Z) (s : t) : t := slice (s, 0, Some (Z.max 0 (size s - k))).

  Definition concat (l : list t) := String.concat (map string l).
  Definition concatWith separator (l : list t) := String.concatWith separator (map string l).
  Definition translate f (s : t) := String.translate f (string s).
  Definition isPrefix part (s : t) : bool := String.isPrefix part (string s).
  Definition isSubstring part (s : t) : bool := String.isSubstring part (string s).
  Definition isSuffix part (s : t) : bool := String.isSuffix part (string s).
  Definition compare '((a, b) : t * t) : order := String.compare (string a, string b).
  Definition collate by_char '((a, b) : t * t) : order :=
    List.collate by_char (explode a, explode b).

  (** How many characters in a row, from the first, pass [p]. *)
  Fixpoint passing (p : ascii -> bool) (l : list ascii) : Z :=
    match l with [] => 0 | c :: rest => if p c then Z.succ (passing p rest) else 0 end.

  Definition splitAt '((s, i) : t * Z) : t * t := (slice (s, 0, Some i), slice (s, i, None)).
  Definition splitl p (s : t) : t * t := splitAt (s, passing p (explode s)).
  Definition splitr p (s : t) : t * t := splitAt (s, size s - passing p (rev' (explode s))).
  Definition takel p (s : t) : t := fst (splitl p s).
  Definition dropl p (s : t) : t := snd (splitl p s).
  Definition dropr p (s : t) : t := fst (splitr p s).
  Definition taker p (s : t) : t := snd (splitr p s).
  Definition position part (s : t) : t * t :=
    splitAt (s, match index 0 part (string s) with Some i => Z.of_nat i | None => size s end).
  Definition span '((a, b) : t * t) : t :=
    let n := start b + size b - start a in
    if String.eqb (whole a) (whole b) && (0 <=? n) then substring (whole a, start a, n)
    else raise Span.

  Definition fields (delimits : ascii -> bool) (s : t) : list t :=
    (fix place i pieces :=
       match pieces with
       | [] => []
       | p :: rest => make (whole s) i (String.explode p) :: place (i + String.size p + 1) rest
       end) (start s) (String.fields delimits (string s)).
  Definition tokens delimits (s : t) : list t :=
    filter (fun field => negb (isEmpty field)) (fields delimits s).

  Definition app f (s : t) : unit := List.app f (explode s).
  Definition foldl {B} f (init : B) (s : t) : B := List.foldl f init (explode s).
  Definition foldr {B} f (init : B) (s : t) : B := List.foldr f init (explode s).
End Substring.
