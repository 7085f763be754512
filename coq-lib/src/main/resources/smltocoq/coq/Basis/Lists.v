(** The Basis structures Option, List, ListPair and Vector. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool List.
From SmlToCoq Require Import Types Failure ShortCircuits Exceptions.
From SmlToCoq Require Basis.Scanning.
Import ListNotations.

Local Open Scope Z_scope.

Module Option.
  Definition getOpt {A} '((o, default) : option A * A) : A :=
    match o with Some x => x | None => default end.
  Definition isSome {A} (o : option A) : bool := if o then true else false.
  Definition valOf {A} `{Inhabited A} (o : option A) : A :=
    match o with Some x => x | None => raise Option end.
  Definition filter {A} (p : A -> bool) (x : A) : option A := if p x then Some x else None.
  Definition mapPartial {A B} (f : A -> option B) (o : option A) : option B :=
    match o with Some x => f x | None => None end.
  Definition join {A} (o : option (option A)) : option A := mapPartial (fun x => x) o.
  Definition app {A} (f : A -> unit) (o : option A) : unit := tt.
  Definition map {A B} (f : A -> B) (o : option A) : option B := option_map f o.
  Definition compose {A B C} '((f, g) : (B -> C) * (A -> option B)) (x : A) : option C :=
    map f (g x).
  Definition composePartial {A B C} '((f, g) : (B -> option C) * (A -> option B)) (x : A) :=
    mapPartial f (g x).
  Definition isNone {A} (o : option A) : bool := if o then false else true.
  Definition fold {A B} (f : A * B -> B) (init : B) (o : option A) : B :=
    match o with Some x => f (x, init) | None => init end.
End Option.

(** [List.map], [rev], [tl], [concat], [filter], [find], [partition] and [existsb] (SML's
    [exists], a keyword here) are the standard library's own. A function argument stays outside
    each [fix], so that the guard check accepts recursion nested through it. *)
Module List.
  Notation all := forallb (only parsing).

  Definition null {A} (l : list A) : bool := match l with [] => true | _ => false end.
  Definition length {A} (l : list A) : Z := Z.of_nat (length l).
  Definition hd {A} `{Inhabited A} (l : list A) : A := hd (raise Empty) l.
  Definition last {A} `{Inhabited A} (l : list A) : A := last l (raise Empty).
  Definition getItem {A} (l : list A) : option (A * list A) :=
    match l with [] => None | x :: rest => Some (x, rest) end.
  Definition nth {A} `{Inhabited A} '((l, i) : list A * Z) : A :=
    if 0 <=? i then nth (Z.to_nat i) l (raise Subscript) else raise Subscript.
  Definition take {A} '((l, i) : list A * Z) : list A :=
    if (0 <=? i) && (i <=? length l) then firstn (Z.to_nat i) l else raise Subscript.
  Definition drop {A} '((l, i) : list A * Z) : list A :=
    if (0 <=? i) && (i <=? length l) then skipn (Z.to_nat i) l else raise Subscript.
  Definition revAppend {A} '((l, onto) : list A * list A) : list A := rev_append l onto.
  Definition app {A} (f : A -> unit) (l : list A) : unit := tt.
  Definition mapPartial {A B} (f : A -> option B) (l : list A) : list B :=
    flat_map (fun x => match f x with Some y => [y] | None => [] end) l.

  Section Folds.
    Context {A B : Type} (f : A * B -> B).

    Fixpoint foldl (init : B) (l : list A) : B :=
      match l with [] => init | x :: rest => foldl (f (x, init)) rest end.

    Fixpoint foldr (init : B) (l : list A) : B :=
      match l with [] => init | x :: rest => f (x, foldr init rest) end.
  End Folds.

  (** [count] ints, from [first] upwards. *)
  Fixpoint range (first : Z) (count : nat) : list Z :=
    match count with O => [] | S fewer => first :: range (first + 1) fewer end.

  Definition tabulate {A} '((n, f) : Z * (Z -> A)) : list A :=
    if n <? 0 then raise Size else map f (range 0 (Z.to_nat n)).

  Definition collate {A} (compare : A * A -> order) '((xs, ys) : list A * list A) : order :=
    (fix go xs ys :=
       match xs, ys with
       | [], [] => EQUAL
       | [], _ => LESS
       | _, [] => GREATER
       | x :: xs, y :: ys => match compare (x, y) with EQUAL => go xs ys | other => other end
       end) xs ys.

  (** What SML/NJ has added. *)
  Definition indexed {A} (l : list A) : list (Z * A) := combine (range 0 (Datatypes.length l)) l.

  Definition unfoldl {S A} (next : S -> option (A * S)) (s : S) : list A :=
    fst (Scanning.many next s).
  Definition unfoldr {S A} (next : S -> option (A * S)) (s : S) : list A := rev' (unfoldl next s).
  Definition reduce {A} (f : A * A -> A) (ifEmpty : A) (l : list A) : A :=
    match l with [] => ifEmpty | x :: rest => foldl f x rest end.
  Definition appi {A} (f : Z * A -> unit) (l : list A) : unit := tt.
  Definition mapi {A B} (f : Z * A -> B) (l : list A) : list B := map f (indexed l).
  Definition mapPartiali {A B} (f : Z * A -> option B) l : list B := mapPartial f (indexed l).
  Definition foldli {A B} (f : Z * A * B -> B) init l : B := foldl f init (indexed l).
  Definition foldri {A B} (f : Z * A * B -> B) init l : B := foldr f init (indexed l).
  Definition findi {A} (p : Z * A -> bool) l : option (Z * A) := find p (indexed l).
  Definition revMap {A B} (f : A -> B) l : list B := rev (map f l).
  Definition revMapi {A B} (f : Z * A -> B) l : list B := rev (mapi f l).
  Definition revMapPartial {A B} (f : A -> option B) l : list B := rev (mapPartial f l).
  Definition revMapPartiali {A B} (f : Z * A -> option B) l : list B := rev (mapPartiali f l).
  Definition concatMap {A B} (f : A -> list B) (l : list A) : list B := flat_map f l.
  Definition concatMapi {A B} (f : Z * A -> list B) l : list B := flat_map f (indexed l).
  Definition foldMapl {A B C} (f : B * C -> C) (g : A -> B) init l : C := foldl f init (map g l).
  Definition foldMapr {A B C} (f : B * C -> C) (g : A -> B) init l : C := foldr f init (map g l).
  Definition splitAt {A} (p : list A * Z) : list A * list A := (take p, drop p).
  Definition update {A} '((l, i, x) : list A * Z * A) : list A :=
    if (0 <=? i) && (i <? length l)
    then firstn (Z.to_nat i) l ++ x :: skipn (S (Z.to_nat i)) l
    else raise Subscript.
  Definition sub {A} `{Inhabited A} (p : list A * Z) : A := nth p.
End List.

Module ListPair.
  Section Pairs.
    Context {A B : Type}.
    Implicit Type lists : list A * list B.

    Definition sameLength lists : bool := Nat.eqb (length (fst lists)) (length (snd lists)).

    Definition zip lists : list (A * B) := let (xs, ys) := lists in combine xs ys.
    Definition zipEq lists := if sameLength lists then zip lists else raise UnequalLengths.
    Definition unzip (l : list (A * B)) : list A * list B := split l.
    Definition app (f : A * B -> unit) lists : unit := tt.
    Definition appEq (f : A * B -> unit) lists : unit :=
      if sameLength lists then tt else raise UnequalLengths.
    Definition mapEq {C} (f : A * B -> C) lists : list C := map f (zipEq lists).
    Definition map {C} (f : A * B -> C) lists : list C := map f (zip lists).
    Definition foldl {C} (f : A * B * C -> C) init lists : C := List.foldl f init (zip lists).
    Definition foldr {C} (f : A * B * C -> C) init lists : C := List.foldr f init (zip lists).
    Definition foldlEq {C} (f : A * B * C -> C) init lists : C := List.foldl f init (zipEq lists).
    Definition foldrEq {C} (f : A * B * C -> C) init lists : C := List.foldr f init (zipEq lists).
    Definition all (p : A * B -> bool) lists : bool := lazy_forallb p (zip lists).
    Definition existsb (p : A * B -> bool) lists : bool := lazy_existsb p (zip lists).
    Definition allEq (p : A * B -> bool) lists : bool :=
      if sameLength lists then all p lists else false.

    (** What SML/NJ has added. *)
    Definition indexed (pairs : list (A * B)) : list (Z * A * B) :=
      List.mapi (fun '(i, (x, y)) => (i, x, y)) pairs.

    Definition appi (f : Z * A * B -> unit) lists : unit := tt.
    Definition appiEq (f : Z * A * B -> unit) lists : unit := appEq (fun _ => tt) lists.
    Definition mapi {C} f lists : list C := List.map f (indexed (zip lists)).
    Definition mapiEq {C} f lists : list C := List.map f (indexed (zipEq lists)).
    Definition mapPartial {C} f lists : list C := List.mapPartial f (zip lists).
    Definition mapPartialEq {C} f lists : list C := List.mapPartial f (zipEq lists).
    Definition mapPartiali {C} f lists : list C := List.mapPartial f (indexed (zip lists)).
    Definition mapPartialiEq {C} f lists : list C := List.mapPartial f (indexed (zipEq lists)).
    Definition foldli {C} f (init : C) lists : C := List.foldl f init (indexed (zip lists)).
    Definition foldliEq {C} f (init : C) lists : C := List.foldl f init (indexed (zipEq lists)).
    Definition foldri {C} f (init : C) lists : C := List.foldr f init (indexed (zip lists)).
    Definition foldriEq {C} f (init : C) lists : C := List.foldr f init (indexed (zipEq lists)).
  End Pairs.
End ListPair.

Module Vector.
  (** The limit of smltocoq's evaluator. *)
  Definition maxLen : Z := 100000000.

  Section Elements.
    Context {A : Type}.
    Implicit Type v : vector A.

    Definition fromList (l : list A) : vector A := vector_of_list l.
    Definition tabulate (p : Z * (Z -> A)) : vector A := fromList (List.tabulate p).
    Definition indexed v : list (Z * A) :=
      let (l) := v in combine (List.range 0 (length l)) l.
    Definition length v : Z := List.length (list_of_vector v).
    Definition sub `{Inhabited A} '((v, i) : vector A * Z) : A := List.nth (list_of_vector v, i).
    Definition update '((v, i, x) : vector A * Z * A) : vector A :=
      let (l) := v in
      if (0 <=? i) && (i <? length v)
      then fromList (firstn (Z.to_nat i) l ++ x :: skipn (S (Z.to_nat i)) l)
      else raise Subscript.
    Definition concat (vs : list (vector A)) : vector A := fromList (flat_map list_of_vector vs).
    Definition appi (f : Z * A -> unit) v : unit := tt.
    Definition app (f : A -> unit) v : unit := tt.
    Definition mapi {B} (f : Z * A -> B) v : vector B := vector_of_list (map f (indexed v)).
    Definition map {B} (f : A -> B) v : vector B := let (l) := v in vector_of_list (map f l).
    Definition foldli {B} (f : Z * A * B -> B) init v : B := List.foldl f init (indexed v).
    Definition foldri {B} (f : Z * A * B -> B) init v : B := List.foldr f init (indexed v).
    Definition foldl {B} (f : A * B -> B) init v : B := let (l) := v in List.foldl f init l.
    Definition foldr {B} (f : A * B -> B) init v : B := let (l) := v in List.foldr f init l.
    Definition findi (p : Z * A -> bool) v : option (Z * A) := find p (indexed v).
    Definition find (p : A -> bool) v : option A := let (l) := v in find p l.
    Definition existsb (p : A -> bool) v : bool := let (l) := v in lazy_existsb p l.
    Definition all (p : A -> bool) v : bool := let (l) := v in lazy_forallb p l.
    Definition collate (compare : A * A -> order) '((v, w) : vector A * vector A) : order :=
      List.collate compare (list_of_vector v, list_of_vector w).
    Definition toList v : list A := list_of_vector v.
    Definition append '((v, x) : vector A * A) : vector A := fromList (toList v ++ [x]).
    Definition prepend '((x, v) : A * vector A) : vector A := fromList (x :: toList v).
  End Elements.
End Vector.
