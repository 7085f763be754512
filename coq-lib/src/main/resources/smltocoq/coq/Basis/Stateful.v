(** The Basis for code that has the store: the members over refs and arrays, and those that take a
    function. They call it in the order that the Basis specifies, and stop at its first exception.
    It stays outside each [fix], so that the guard check accepts recursion nested through them. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool Ascii String List.
From SmlToCoq Require Import Types Failure Exceptions Handlers ArrayTrees.
From SmlToCoq Require Import Basis.Lists Basis.Text Basis.Substrings Basis.Integers Basis.Reals.
From SmlToCoq Require Import Basis.Raising Basis.Slices Basis.Arrays Basis.State.
Import ListNotations.

Local Open Scope Z_scope.

Local Notation index_of i size := ((0 <=? i) && (i <? size)).
Local Notation indices n := (List.range 0 (Z.to_nat n)).
Local Notation "m >>> f" := (let! x := m in returns (f x)) (at level 60, only parsing).

(** A module below hides its namesake from those after it. *)
Local Notation pure_map := map (only parsing).
Local Notation pure_filter := filter (only parsing).
Local Notation somes := (List.mapPartial (fun o => o)) (only parsing).
Local Notation characters := String.explode (only parsing).
Local Notation plain := ArrayTree.array (only parsing).
Local Notation plain_fromList := Array.fromList (only parsing).
Local Notation plain_length := Array.length (only parsing).
Local Notation plain_grid := Array2.fromList_exn (only parsing).

(** For a member that may raise on its first argument, and else gives a function. *)
Local Notation staged first := (Store.lift first >>> (fun f x => Store.lift (f x))) (only parsing).

Module Store.
  Definition compose {A B C} '((f, g) : (B -> stateful C) * (A -> stateful B)) (x : A) : stateful C :=
    let! y := g x in f y.

  Module List.
    Definition map {A B} (f : A -> stateful B) : list A -> stateful (list B) :=
      fix go l :=
        match l with
        | [] => returns []
        | x :: rest => let! y := f x in let! ys := go rest in returns (y :: ys)
        end.
    Definition app {A} (f : A -> stateful unit) : list A -> stateful unit :=
      fix go l := match l with [] => returns tt | x :: rest => let! _ := f x in go rest end.
    Definition foldl {A B} (f : A * B -> stateful B) : B -> list A -> stateful B :=
      fix go init l :=
        match l with [] => returns init | x :: rest => let! next := f (x, init) in go next rest end.
    Definition foldr {A B} (f : A * B -> stateful B) (init : B) : list A -> stateful B :=
      fix go l := match l with [] => returns init | x :: rest => let! y := go rest in f (x, y) end.

    Section Tests.
      Context {A : Type} (p : A -> stateful bool).

      Fixpoint find (l : list A) : stateful (option A) :=
        match l with
        | [] => returns None
        | x :: rest => let! holds := p x in if holds then returns (Some x) else find rest
        end.
      Fixpoint existsb (l : list A) : stateful bool :=
        match l with
        | [] => returns false
        | x :: rest => let! holds := p x in if holds then returns true else existsb rest
        end.
      Fixpoint all (l : list A) : stateful bool :=
        match l with
        | [] => returns true
        | x :: rest => let! holds := p x in if holds then all rest else returns false
        end.
      Fixpoint filter (l : list A) : stateful (list A) :=
        match l with
        | [] => returns []
        | x :: rest =>
            let! holds := p x in let! kept := filter rest in
            returns (if holds then x :: kept else kept)
        end.
      Fixpoint partition (l : list A) : stateful (list A * list A) :=
        match l with
        | [] => returns ([], [])
        | x :: rest =>
            let! holds := p x in let! '(yes, no) := partition rest in
            returns (if holds then (x :: yes, no) else (yes, x :: no))
        end.
      (** How many elements in a row, from the first, pass. *)
      Fixpoint passing (l : list A) : stateful Z :=
        match l with
        | [] => returns 0
        | x :: rest => let! holds := p x in if holds then passing rest >>> Z.succ else returns 0
        end.
    End Tests.

    Definition collate {A} (compare : A * A -> stateful order) '((xs, ys) : list A * list A) :=
      (fix go xs ys : stateful order :=
         match xs, ys with
         | [], [] => returns EQUAL
         | [], _ => returns LESS
         | _, [] => returns GREATER
         | x :: xs, y :: ys =>
             let! o := compare (x, y) in match o with EQUAL => go xs ys | _ => returns o end
         end) xs ys.

    Section Others.
      Context {A : Type}.
      Implicit Type l : list A.

      Definition tabulate '((n, f) : Z * (Z -> stateful A)) : stateful (list A) :=
        if n <? 0 then raises Size else map f (indices n).
      Definition mapPartial {B} (f : A -> stateful (option B)) l := map f l >>> somes.
      Definition concatMap {B} (f : A -> stateful (list B)) l := map f l >>> @concat B.
      Definition reduce f (ifEmpty : A) l : stateful A :=
        match l with [] => returns ifEmpty | x :: rest => foldl f x rest end.
      Definition appi f l := app f (List.indexed l).
      Definition mapi {B} f l : stateful (list B) := map f (List.indexed l).
      Definition mapPartiali {B} f l : stateful (list B) := mapi f l >>> somes.
      Definition concatMapi {B} f l : stateful (list B) := mapi f l >>> @concat B.
      Definition foldli {B} f (init : B) l := foldl f init (List.indexed l).
      Definition foldri {B} f (init : B) l := foldr f init (List.indexed l).
      Definition findi p l := find p (List.indexed l).
      Definition revMap {B} f l := map f l >>> @rev B.
      Definition revMapi {B} f l := mapi f l >>> @rev B.
      Definition revMapPartial {B} f l := mapPartial f l >>> @rev B.
      Definition revMapPartiali {B} f l := mapPartiali f l >>> @rev B.
      Definition foldMapl {B C} (f : B * C -> stateful C) (g : A -> stateful B) :=
        foldl (fun '(x, sum) => let! y := g x in f (y, sum)).
      Definition foldMapr {B C} (f : B * C -> stateful C) (g : A -> stateful B) :=
        foldr (fun '(x, sum) => let! y := g x in f (y, sum)).
    End Others.
  End List.

  Module Option.
    Definition mapPartial {A B} (f : A -> stateful (option B)) (o : option A) :=
      match o with Some x => f x | None => returns None end.
    Definition map {A B} (f : A -> stateful B) (o : option A) :=
      match o with Some x => f x >>> Some | None => returns None end.
    Definition app {A} (f : A -> stateful unit) (o : option A) :=
      match o with Some x => f x | None => returns tt end.
    Definition filter {A} (p : A -> stateful bool) (x : A) := List.find p [x].
    Definition fold {A B} (f : A * B -> stateful B) (init : B) (o : option A) :=
      match o with Some x => f (x, init) | None => returns init end.
    Definition composePartial {A B C} '((f, g) : (B -> stateful (option C)) * (A -> stateful (option B))) :=
      compose (mapPartial f, g).
    Definition compose {A B C} '((f, g) : (B -> stateful C) * (A -> stateful (option B))) :=
      compose (map f, g).
  End Option.

  Module ListPair.
    Section Pairs.
      Context {A B : Type}.
      Implicit Type lists : list A * list B.

      Let indexed lists := ListPair.indexed (ListPair.zip lists).
      Let same_length lists := Store.lift (ListPair_zipEq_exn lists).
      (** From the left, the lengths are found to differ only when the shorter list ends. *)
      Let then_same_length {C} lists (first : stateful C) :=
        let! x := first in let! _ := same_length lists in returns x.

      Definition app f lists := List.app f (ListPair.zip lists).
      Definition map {C} f lists : stateful (list C) := List.map f (ListPair.zip lists).
      Definition foldl {C} f (init : C) lists := List.foldl f init (ListPair.zip lists).
      Definition foldr {C} f (init : C) lists := List.foldr f init (ListPair.zip lists).
      Definition all p lists := List.all p (ListPair.zip lists).
      Definition existsb p lists := List.existsb p (ListPair.zip lists).
      Definition appi f lists := List.app f (indexed lists).
      Definition mapi {C} f lists : stateful (list C) := List.map f (indexed lists).
      Definition mapPartial {C} f lists : stateful (list C) := List.mapPartial f (ListPair.zip lists).
      Definition mapPartiali {C} f lists : stateful (list C) := List.mapPartial f (indexed lists).
      Definition foldli {C} f (init : C) lists := List.foldl f init (indexed lists).
      Definition foldri {C} f (init : C) lists := List.foldr f init (indexed lists).

      Definition allEq p lists := all p lists >>> andb (ListPair.sameLength lists).
      Definition appEq f lists := then_same_length lists (app f lists).
      Definition appiEq f lists := then_same_length lists (appi f lists).
      Definition mapEq {C} f lists := then_same_length lists (@map C f lists).
      Definition mapiEq {C} f lists := then_same_length lists (@mapi C f lists).
      Definition mapPartialEq {C} f lists := then_same_length lists (@mapPartial C f lists).
      Definition mapPartialiEq {C} f lists := then_same_length lists (@mapPartiali C f lists).
      Definition foldlEq {C} f (init : C) lists := then_same_length lists (foldl f init lists).
      Definition foldliEq {C} f (init : C) lists := then_same_length lists (foldli f init lists).
      Definition foldrEq {C} f (init : C) lists := let! _ := same_length lists in foldr f init lists.
      Definition foldriEq {C} f (init : C) lists := let! _ := same_length lists in foldri f init lists.
    End Pairs.
  End ListPair.

  Module Vector.
    Section Elements.
      Context {A : Type}.
      Implicit Type v : vector A.

      Definition tabulate p : stateful (vector A) := List.tabulate p >>> vector_of_list.
      Definition app f v := List.app f (list_of_vector v).
      Definition appi f v := List.appi f (list_of_vector v).
      Definition map {B} f v := List.map f (list_of_vector v) >>> @vector_of_list B.
      Definition mapi {B} f v := List.mapi f (list_of_vector v) >>> @vector_of_list B.
      Definition foldl {B} f (init : B) v := List.foldl f init (list_of_vector v).
      Definition foldr {B} f (init : B) v := List.foldr f init (list_of_vector v).
      Definition foldli {B} f (init : B) v := List.foldli f init (list_of_vector v).
      Definition foldri {B} f (init : B) v := List.foldri f init (list_of_vector v).
      Definition find p v := List.find p (list_of_vector v).
      Definition findi p v := List.findi p (list_of_vector v).
      Definition existsb p v := List.existsb p (list_of_vector v).
      Definition all p v := List.all p (list_of_vector v).
      Definition collate compare '((v, w) : vector A * vector A) :=
        List.collate compare (list_of_vector v, list_of_vector w).
    End Elements.
  End Vector.

  Module VectorSlice.
    Section Elements.
      Context {A : Type}.
      Implicit Type s : VectorSlice.t A.

      Definition app f s := Vector.app f (VectorSlice.vector s).
      Definition appi f s := Vector.appi f (VectorSlice.vector s).
      Definition map {B} (f : A -> stateful B) s := Vector.map f (VectorSlice.vector s).
      Definition mapi {B} (f : Z * A -> stateful B) s := Vector.mapi f (VectorSlice.vector s).
      Definition foldl {B} f (init : B) s := Vector.foldl f init (VectorSlice.vector s).
      Definition foldr {B} f (init : B) s := Vector.foldr f init (VectorSlice.vector s).
      Definition foldli {B} f (init : B) s := Vector.foldli f init (VectorSlice.vector s).
      Definition foldri {B} f (init : B) s := Vector.foldri f init (VectorSlice.vector s).
      Definition find p s := Vector.find p (VectorSlice.vector s).
      Definition findi p s := Vector.findi p (VectorSlice.vector s).
      Definition existsb p s := Vector.existsb p (VectorSlice.vector s).
      Definition all p s := Vector.all p (VectorSlice.vector s).
      Definition collate compare '((a, b) : VectorSlice.t A * VectorSlice.t A) :=
        Vector.collate compare (VectorSlice.vector a, VectorSlice.vector b).
    End Elements.
  End VectorSlice.

  Module Word8Vector := Vector.
  Module Word8VectorSlice := VectorSlice.

  (** * Text *)

  Module CharVector.
    Definition tabulate p := List.tabulate p >>> String.implode.
    Definition app f s := List.app f (characters s).
    Definition appi f s := List.appi f (characters s).
    Definition map f s := List.map f (characters s) >>> String.implode.
    Definition mapi f s := List.mapi f (characters s) >>> String.implode.
    Definition foldl {B} f (init : B) s := List.foldl f init (characters s).
    Definition foldr {B} f (init : B) s := List.foldr f init (characters s).
    Definition foldli {B} f (init : B) s := List.foldli f init (characters s).
    Definition foldri {B} f (init : B) s := List.foldri f init (characters s).
    Definition find p s := List.find p (characters s).
    Definition findi p s := List.findi p (characters s).
    Definition existsb p s := List.existsb p (characters s).
    Definition all p s := List.all p (characters s).
    Definition collate compare '((a, b) : string * string) :=
      List.collate compare (characters a, characters b).
  End CharVector.

  Module CharVectorSlice.
    Definition app f s := CharVector.app f (Substring.string s).
    Definition appi f s := CharVector.appi f (Substring.string s).
    Definition map f s := CharVector.map f (Substring.string s).
    Definition mapi f s := CharVector.mapi f (Substring.string s).
    Definition foldl {B} f (init : B) s := CharVector.foldl f init (Substring.string s).
    Definition foldr {B} f (init : B) s := CharVector.foldr f init (Substring.string s).
    Definition foldli {B} f (init : B) s := CharVector.foldli f init (Substring.string s).
    Definition foldri {B} f (init : B) s := CharVector.foldri f init (Substring.string s).
    Definition find p s := CharVector.find p (Substring.string s).
    Definition findi p s := CharVector.findi p (Substring.string s).
    Definition existsb p s := CharVector.existsb p (Substring.string s).
    Definition all p s := CharVector.all p (Substring.string s).
    Definition collate compare '((a, b) : Substring.t * Substring.t) :=
      List.collate compare (Substring.explode a, Substring.explode b).
  End CharVectorSlice.

  Module Real.
    Definition fmt format := staged (Real_fmt_exn format).
  End Real.

  Module Substring.
    Definition triml k := staged (Substring_triml_exn k).
    Definition trimr k := staged (Substring_trimr_exn k).
    Definition app := CharVectorSlice.app.
    Definition foldl {B} := @CharVectorSlice.foldl B.
    Definition foldr {B} := @CharVectorSlice.foldr B.
    Definition collate := CharVectorSlice.collate.
    Definition translate f s := List.map f (Substring.explode s) >>> String.concat.
    Definition splitl p s :=
      let! n := List.passing p (Substring.explode s) in returns (Substring.splitAt (s, n)).
    Definition splitr p s :=
      let! n := List.passing p (rev' (Substring.explode s)) in
      returns (Substring.splitAt (s, Substring.size s - n)).
    Definition takel p s := splitl p s >>> fst.
    Definition dropl p s := splitl p s >>> snd.
    Definition dropr p s := splitr p s >>> fst.
    Definition taker p s := splitr p s >>> snd.
    Definition fields (delimits : ascii -> stateful bool) (s : Substring.t) :=
      let field start found := Substring.make (Substring.whole s) start (rev' found) in
      (fix go start i found l : stateful (list Substring.t) :=
         match l with
         | [] => returns [field start found]
         | c :: rest =>
             let! ends := delimits c in
             if ends then go (i + 1) (i + 1) [] rest >>> cons (field start found)
             else go start (i + 1) (c :: found) rest
         end) (Substring.start s) (Substring.start s) [] (Substring.explode s).
    Definition tokens delimits s :=
      fields delimits s >>> pure_filter (fun field => negb (Substring.isEmpty field)).
  End Substring.

  Module String.
    Definition map := CharVector.map.
    Definition collate := CharVector.collate.
    Definition translate f s := List.map f (characters s) >>> String.concat.
    Definition concatWithMap {A} separator f (l : list A) :=
      List.map f l >>> String.concatWith separator.
    Definition fields delimits s :=
      Substring.fields delimits (Substring.full s) >>> pure_map Substring.string.
    Definition tokens delimits s :=
      Substring.tokens delimits (Substring.full s) >>> pure_map Substring.string.
  End String.

  (** * Refs and arrays *)

  Module Ref.
    Definition exchange {A} `{Encode A} `{Decode A} '((r, x) : ref A * A) : stateful A :=
      let! old := read r in let! _ := write r x in returns old.
    Definition swap {A} `{Encode A} `{Decode A} '((r, q) : ref A * ref A) : stateful unit :=
      let! x := read r in let! y := exchange (q, x) in write r y.
    Definition app {A} `{Decode A} (f : A -> stateful unit) (r : ref A) := let! x := read r in f x.
    Definition map {A B} `{Decode A} `{Encode B} (f : A -> stateful B) (r : ref A) :=
      let! x := read r in let! y := f x in allocate y.
    Definition modify {A} `{Encode A} `{Decode A} (f : A -> stateful A) (r : ref A) :=
      let! x := read r in let! y := f x in write r y.
  End Ref.

  (** A traversal reads each element as it comes to it, since its function may write. *)
  Module ArraySlice.
    Section Elements.
      Context {A : Type}.
      Implicit Type s : Store.slice A.

      Definition length s : Z := let (_, _, n) := s in Z.max 0 n.
      Definition full (a : Store.array A) := Store.slice_of a 0 (Store.size a).
      Definition base s : Store.array A * Z * Z := let (a, start, _) := s in (a, start, length s).
      Definition isEmpty s : bool := length s =? 0.
      Definition subslice '((s, i, n) : Store.slice A * Z * option Z) :=
        let (a, start, _) := s in
        Store.lift (ArraySlice.extent (length s) i n) >>> Store.slice_of a (start + i).
      Definition slice '((a, i, n) : Store.array A * Z * option Z) := subslice (full a, i, n).

      Definition sub `{Decode A} '((s, i) : Store.slice A * Z) : stateful A := Store.acting (fun now =>
        let (a, start, n) := s in
        (if index_of i n then Returns (Store.element a (start + i) now) else Raises Subscript, now)).
      Definition update `{Encode A} '((s, i, x) : Store.slice A * Z * A) : stateful unit := Store.acting (fun now =>
        let (a, start, n) := s in
        if index_of i n then (Returns tt, Store.updated a (start + i) x now)
        else (Raises Subscript, now)).

      (** Writes the elements of a list from [i] on, if they fit. *)
      Definition put `{Encode A} (l : list A) (a : Store.array A) (i : Z) : stateful unit :=
        let! s := slice (a, i, Some (List.length l)) in List.appi (fun '(k, x) => update (s, k, x)) l.
      Definition copyVec `{Encode A} '((from, a, i) : VectorSlice.t A * Store.array A * Z) :=
        put (VectorSlice.elements from) a i.

      Context `{Decode A}.

      Let places s := indices (length s).

      Definition elements s : stateful (list A) := List.map (fun i => sub (s, i)) (places s).
      Definition vector s := elements s >>> vector_of_list.
      Definition getItem s : stateful (option (A * Store.slice A)) :=
        let (a, start, n) := s in
        if isEmpty s then returns None
        else let! x := sub (s, 0) in returns (Some (x, Store.slice_of a (start + 1) (n - 1))).
      Definition appi f s := List.app (fun i => let! x := sub (s, i) in f (i, x)) (places s).
      Definition app f s := appi (fun '(_, x) => f x) s.
      Definition foldli {B} f (init : B) s :=
        List.foldl (fun '(i, sum) => let! x := sub (s, i) in f (i, x, sum)) init (places s).
      Definition foldri {B} f (init : B) s :=
        List.foldl (fun '(i, sum) => let! x := sub (s, i) in f (i, x, sum)) init (rev' (places s)).
      Definition foldl {B} f (init : B) s := foldli (fun '(_, x, sum) => f (x, sum)) init s.
      Definition foldr {B} f (init : B) s := foldri (fun '(_, x, sum) => f (x, sum)) init s.
      Definition findi (p : Z * A -> stateful bool) s : stateful (option (Z * A)) :=
        (fix go l :=
           match l with
           | [] => returns None
           | i :: rest =>
               let! x := sub (s, i) in let! holds := p (i, x) in
               if holds then returns (Some (i, x)) else go rest
           end) (places s).
      Definition find p s := findi (fun '(_, x) => p x) s >>> option_map snd.
      Definition existsb p s := List.existsb (fun i => let! x := sub (s, i) in p x) (places s).
      Definition all p s := List.all (fun i => let! x := sub (s, i) in p x) (places s).
      Definition collate compare '((a, b) : Store.slice A * Store.slice A) :=
        List.collate (fun '(i, j) => let! x := sub (a, i) in let! y := sub (b, j) in compare (x, y))
          (places a, places b).

      Context `{Encode A}.

      Definition copy '((s, a, i) : Store.slice A * Store.array A * Z) :=
        let! l := elements s in put l a i.
      Definition modifyi f s := appi (fun '(i, x) => let! y := f (i, x) in update (s, i, y)) s.
      Definition modify f s := modifyi (fun '(_, x) => f x) s.
    End Elements.
  End ArraySlice.

  Module Array.
    Definition maxLen : Z := Array.maxLen.

    Section Elements.
      Context {A : Type}.
      Implicit Type a : Store.array A.
      Local Notation full := ArraySlice.full.

      Definition length a : Z := Store.size a.

      Section Writing.
        Context `{Encode A}.

        Definition update '((a, i, x) : Store.array A * Z * A) : stateful unit := Store.acting (fun now =>
          if index_of i (length a) then (Returns tt, Store.updated a i x now)
          else (Raises Subscript, now)).
        Definition ofPlain (xs : plain A) : stateful (Store.array A) := Store.acting (fun now =>
          let a := Store.array_at (Store.unused now) (plain_length xs) in
          (Returns a, Store.filled a xs (Store.grown now))).
        Definition fromList (l : list A) := ofPlain (plain_fromList l).
        Definition fromVector (v : vector A) := fromList (list_of_vector v).
        Definition tabulate '((n, f) : Z * (Z -> stateful A)) :=
          if Array.isSize n then let! l := List.map f (indices n) in fromList l else raises Size.
        Definition copyVec '((v, a, i) : vector A * Store.array A * Z) :=
          ArraySlice.put (list_of_vector v) a i.
        Definition array '((n, x) : Z * A) : stateful (Store.array A) := Store.acting (fun now =>
          let a := Store.array_at (Store.unused now) n in
          if Array.isSize n then (Returns a, Store.cleared a x (Store.grown now))
          else (Raises Size, now)).
      End Writing.

      Context `{Decode A}.

      Definition sub '((a, i) : Store.array A * Z) : stateful A := Store.acting (fun now =>
        (if index_of i (length a) then Returns (Store.element a i now) else Raises Subscript, now)).
      Definition toList a := ArraySlice.elements (full a).
      Definition toVector a := ArraySlice.vector (full a).
      Definition vector a := toVector a.
      Definition app f a := ArraySlice.app f (full a).
      Definition appi f a := ArraySlice.appi f (full a).
      Definition foldl {B} f (init : B) a := ArraySlice.foldl f init (full a).
      Definition foldr {B} f (init : B) a := ArraySlice.foldr f init (full a).
      Definition foldli {B} f (init : B) a := ArraySlice.foldli f init (full a).
      Definition foldri {B} f (init : B) a := ArraySlice.foldri f init (full a).
      Definition find p a := ArraySlice.find p (full a).
      Definition findi p a := ArraySlice.findi p (full a).
      Definition existsb p a := ArraySlice.existsb p (full a).
      Definition all p a := ArraySlice.all p (full a).
      Definition collate compare '((a, b) : Store.array A * Store.array A) :=
        ArraySlice.collate compare (full a, full b).

      Context `{Encode A}.

      Definition copy '((from, a, i) : Store.array A * Store.array A * Z) :=
        ArraySlice.copy (full from, a, i).
      Definition modify f a := ArraySlice.modify f (full a).
      Definition modifyi f a := ArraySlice.modifyi f (full a).
    End Elements.
  End Array.

  Module Array2.
    Section Elements.
      Context {A : Type}.
      Implicit Type m : Store.array2 A.
      Local Notation region := (Store.array2 A * Z * Z * option Z * option Z)%type.

      Definition ofPlain `{Encode A} (xs : Array2.t A) : stateful (Store.array2 A) :=
        Array.ofPlain (Array2.cells xs) >>> Store.array2_of (Array2.nRows xs) (Array2.nCols xs).
      Definition fromList `{Encode A} (l : list (list A)) :=
        let! xs := Store.lift (plain_grid l) in ofPlain xs.
      Definition tabulate `{Encode A} order '((rows, columns, f) : Z * Z * (Z * Z -> stateful A)) :=
        if Array2.isSize rows columns
        then let! l := List.map f (Array2.places order 0 0 rows columns) in
             ofPlain (Array2.arranged order rows columns l)
        else raises Size.
      Definition array `{Encode A} '((rows, columns, x) : Z * Z * A) :=
        if Array2.isSize rows columns
        then Array.array (rows * columns, x) >>> Store.array2_of rows columns
        else raises Size.

      Definition cells m : Store.array A := let (_, _, a) := m in a.
      Definition nRows m : Z := let (rows, _, _) := m in Z.max 0 rows.
      Definition nCols m : Z := let (_, columns, _) := m in Z.max 0 columns.
      Definition dimensions m : Z * Z := (nRows m, nCols m).

      Let inside m i j := index_of i (nRows m) && index_of j (nCols m).
      Let everything m : region := (m, 0, 0, None, None).
      Let base '((m, _, _, _, _) : region) := m.
      Let places order '((m, i, j, rows, columns) : region) :=
        let! '(rows, columns) := Store.lift (Array2.extents (dimensions m) i j rows columns) in
        returns (Array2.places order i j rows columns).

      Definition update `{Encode A} '((m, i, j, x) : Store.array2 A * Z * Z * A) :=
        if inside m i j then Array.update (cells m, i * nCols m + j, x) else raises Subscript.

      Context `{Decode A}.

      Definition sub '((m, i, j) : Store.array2 A * Z * Z) : stateful A :=
        if inside m i j then Array.sub (cells m, i * nCols m + j) else raises Subscript.
      Definition foldi {B} order f (init : B) r :=
        let! l := places order r in
        List.foldl (fun '(i, j, sum) => let! x := sub (base r, i, j) in f (i, j, x, sum)) init l.
      Definition fold {B} order f (init : B) m :=
        foldi order (fun '(_, _, x, sum) => f (x, sum)) init (everything m).
      Definition appi order f r := foldi order (fun '(entry, _) => f entry) tt r.
      Definition app order f m := fold order (fun '(x, _) => f x) tt m.

      Let elements r := foldi Array2.RowMajor (fun '(_, _, x, l) => returns (x :: l)) [] r >>> @rev' A.

      Definition row '((m, i) : Store.array2 A * Z) := elements (m, i, 0, Some 1, None) >>> vector_of_list.
      Definition column '((m, j) : Store.array2 A * Z) :=
        elements (m, 0, j, None, Some 1) >>> vector_of_list.

      Context `{Encode A}.

      Definition modifyi order f r :=
        appi order (fun '(i, j, x) => let! y := f (i, j, x) in update (base r, i, j, y)) r.
      Definition modify order f m := modifyi order (fun '(_, _, x) => f x) (everything m).
      Definition copy '((r, m, i, j) : region * Store.array2 A * Z * Z) : stateful unit :=
        let '(from, from_row, from_column, rows, columns) := r in
        let! '(rows, columns) :=
          Store.lift (Array2.extents (dimensions from) from_row from_column rows columns) in
        let! targets := places Array2.RowMajor (m, i, j, Some rows, Some columns) in
        let! l := elements r in List.app (fun '(i, j, x) => update (m, i, j, x)) (combine targets l).
    End Elements.
  End Array2.

  Module CharArray.
    Definition fromVector (s : string) := Array.fromList (characters s).
    Definition toVector (a : Store.array ascii) := Array.toList a >>> String.implode.
    Definition vector := toVector.
    Definition copyVec '((s, a, i) : string * Store.array ascii * Z) :=
      ArraySlice.put (characters s) a i.
  End CharArray.

  Module CharArraySlice.
    Definition vector (s : Store.slice ascii) := ArraySlice.elements s >>> String.implode.
    Definition copyVec '((s, a, i) : Substring.t * Store.array ascii * Z) :=
      ArraySlice.put (Substring.explode s) a i.
  End CharArraySlice.

  Module Byte.
    Definition unpackString (s : Store.slice word8) := ArraySlice.vector s >>> Byte.bytesToString.
    Definition packString '((a, i, s) : Store.array word8 * Z * Substring.t) :=
      Array.copyVec (Byte.stringToBytes (Substring.string s), a, i).
  End Byte.
End Store.
