(** The [_exn] versions of the Basis's higher-order functions. They call their function in the order
    that the Basis specifies, and stop at its first exception. It stays outside each [fix],
    so that the guard check accepts recursion nested through them. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool Ascii String List.
From SmlToCoq Require Import Types Failure Exceptions Handlers.
From SmlToCoq Require Import Basis.Lists Basis.Text Basis.Substrings Basis.Raising.
Import ListNotations.

Local Open Scope Z_scope.

Definition compose_exn {A B C} '((f, g) : (B -> outcome C) * (A -> outcome B)) (x : A) :=
  let* y := g x in f y.

(** * Lists *)

Definition map_exn {A B} (f : A -> outcome B) : list A -> outcome (list B) :=
  fix go l :=
    match l with
    | [] => Returns []
    | x :: rest => let* y := f x in let* ys := go rest in Returns (y :: ys)
    end.

Definition app_exn {A} (f : A -> outcome unit) : list A -> outcome unit :=
  fix go l := match l with [] => Returns tt | x :: rest => let* _ := f x in go rest end.

Definition mapPartial_exn {A B} (f : A -> outcome (option B)) (l : list A) : outcome (list B) :=
  let* found := map_exn f l in Returns (List.mapPartial (fun o => o) found).

Definition foldl_exn {A B} (f : A * B -> outcome B) : B -> list A -> outcome B :=
  fix go init l :=
    match l with [] => Returns init | x :: rest => let* next := f (x, init) in go next rest end.

Definition foldr_exn {A B} (f : A * B -> outcome B) (init : B) : list A -> outcome B :=
  fix go l := match l with [] => Returns init | x :: rest => let* y := go rest in f (x, y) end.

Section Tests.
  Context {A : Type} (p : A -> outcome bool).

  Fixpoint find_exn (l : list A) : outcome (option A) :=
    match l with
    | [] => Returns None
    | x :: rest => let* holds := p x in if holds then Returns (Some x) else find_exn rest
    end.

  Fixpoint existsb_exn (l : list A) : outcome bool :=
    match l with
    | [] => Returns false
    | x :: rest => let* holds := p x in if holds then Returns true else existsb_exn rest
    end.

  Fixpoint all_exn (l : list A) : outcome bool :=
    match l with
    | [] => Returns true
    | x :: rest => let* holds := p x in if holds then all_exn rest else Returns false
    end.

  Fixpoint filter_exn (l : list A) : outcome (list A) :=
    match l with
    | [] => Returns []
    | x :: rest =>
        let* holds := p x in let* kept := filter_exn rest in
        Returns (if holds then x :: kept else kept)
    end.

  Fixpoint partition_exn (l : list A) : outcome (list A * list A) :=
    match l with
    | [] => Returns ([], [])
    | x :: rest =>
        let* holds := p x in let* '(yes, no) := partition_exn rest in
        Returns (if holds then (x :: yes, no) else (yes, x :: no))
    end.
End Tests.

Definition tabulate_exn {A} '((n, f) : Z * (Z -> outcome A)) : outcome (list A) :=
  if n <? 0 then Raises Size else map_exn f (List.range 0 (Z.to_nat n)).

Definition collate_exn {A} (compare : A * A -> outcome order) '((xs, ys) : list A * list A) :=
  (fix go xs ys :=
     match xs, ys with
     | [], [] => Returns EQUAL
     | [], _ => Returns LESS
     | _, [] => Returns GREATER
     | x :: xs, y :: ys =>
         let* o := compare (x, y) in match o with EQUAL => go xs ys | _ => Returns o end
     end) xs ys.

Definition concatMap_exn {A B} (f : A -> outcome (list B)) (l : list A) : outcome (list B) :=
  let* parts := map_exn f l in Returns (concat parts).

Section Additions.
  Context {A : Type}.
  Implicit Type l : list A.

  Let reversed {B} (images : outcome (list B)) := let* ys := images in Returns (rev ys).

  Definition reduce_exn f (ifEmpty : A) l :=
    match l with [] => Returns ifEmpty | x :: rest => foldl_exn f x rest end.
  Definition appi_exn f l := app_exn f (List.indexed l).
  Definition mapi_exn {B} f l : outcome (list B) := map_exn f (List.indexed l).
  Definition mapPartiali_exn {B} f l : outcome (list B) := mapPartial_exn f (List.indexed l).
  Definition concatMapi_exn {B} f l : outcome (list B) := concatMap_exn f (List.indexed l).
  Definition foldli_exn {B} f (init : B) l := foldl_exn f init (List.indexed l).
  Definition foldri_exn {B} f (init : B) l := foldr_exn f init (List.indexed l).
  Definition findi_exn p l := find_exn p (List.indexed l).
  Definition revMap_exn {B} f l : outcome (list B) := reversed (map_exn f l).
  Definition revMapi_exn {B} f l : outcome (list B) := reversed (mapi_exn f l).
  Definition revMapPartial_exn {B} f l : outcome (list B) := reversed (mapPartial_exn f l).
  Definition revMapPartiali_exn {B} f l : outcome (list B) := reversed (mapPartiali_exn f l).
  Definition foldMapl_exn {B C} (f : B * C -> outcome C) (g : A -> outcome B) :=
    foldl_exn (fun '(x, sum) => let* y := g x in f (y, sum)).
  Definition foldMapr_exn {B C} (f : B * C -> outcome C) (g : A -> outcome B) :=
    foldr_exn (fun '(x, sum) => let* y := g x in f (y, sum)).
End Additions.

(** * Options *)

Section Options.
  Context {A B : Type}.

  Definition Option_mapPartial_exn (f : A -> outcome (option B)) (o : option A) :=
    match o with Some x => f x | None => Returns None end.
  Definition Option_map_exn (f : A -> outcome B) :=
    Option_mapPartial_exn (fun x => let* y := f x in Returns (Some y)).
  Definition Option_app_exn (f : A -> outcome unit) (o : option A) :=
    match o with Some x => f x | None => Returns tt end.
  Definition Option_filter_exn (p : A -> outcome bool) (x : A) := find_exn p [x].
  Definition Option_compose_exn {C} '((f, g) : _ * (C -> outcome (option A))) :=
    compose_exn (Option_map_exn f, g).
  Definition Option_composePartial_exn {C} '((f, g) : _ * (C -> outcome (option A))) :=
    compose_exn (Option_mapPartial_exn f, g).
  Definition Option_fold_exn (f : A * B -> outcome B) (init : B) (o : option A) :=
    match o with Some x => f (x, init) | None => Returns init end.
End Options.

(** * Pairs of lists *)

Section Pairs.
  Context {A B : Type}.
  Implicit Type lists : list A * list B.

  Definition ListPair_app_exn f lists := app_exn f (ListPair.zip lists).
  Definition ListPair_map_exn {C} f lists : outcome (list C) := map_exn f (ListPair.zip lists).
  Definition ListPair_foldl_exn {C} f (init : C) lists := foldl_exn f init (ListPair.zip lists).
  Definition ListPair_foldr_exn {C} f (init : C) lists := foldr_exn f init (ListPair.zip lists).
  Definition ListPair_all_exn p lists := all_exn p (ListPair.zip lists).
  Definition ListPair_existsb_exn p lists := existsb_exn p (ListPair.zip lists).

  (** From the left, the lengths are found to differ only when the shorter list ends. *)
  Let then_same_length {C} lists (first : outcome C) :=
    let* x := first in let* _ := ListPair_zipEq_exn lists in Returns x.

  Definition ListPair_appEq_exn f lists := then_same_length lists (ListPair_app_exn f lists).
  Definition ListPair_mapEq_exn {C} (f : A * B -> outcome C) lists :=
    then_same_length lists (ListPair_map_exn f lists).
  Definition ListPair_foldlEq_exn {C} f (init : C) lists :=
    then_same_length lists (ListPair_foldl_exn f init lists).
  Definition ListPair_foldrEq_exn {C} f (init : C) lists :=
    let* pairs := ListPair_zipEq_exn lists in foldr_exn f init pairs.
  Definition ListPair_allEq_exn p lists :=
    let* holds := ListPair_all_exn p lists in Returns (holds && ListPair.sameLength lists).

  Let indexed lists := ListPair.indexed (ListPair.zip lists).

  Definition ListPair_appi_exn f lists := app_exn f (indexed lists).
  Definition ListPair_mapi_exn {C} f lists : outcome (list C) := map_exn f (indexed lists).
  Definition ListPair_mapPartial_exn {C} f lists : outcome (list C) :=
    mapPartial_exn f (ListPair.zip lists).
  Definition ListPair_mapPartiali_exn {C} f lists : outcome (list C) :=
    mapPartial_exn f (indexed lists).
  Definition ListPair_foldli_exn {C} f (init : C) lists := foldl_exn f init (indexed lists).
  Definition ListPair_foldri_exn {C} f (init : C) lists := foldr_exn f init (indexed lists).
  Definition ListPair_appiEq_exn f lists := then_same_length lists (ListPair_appi_exn f lists).
  Definition ListPair_mapiEq_exn {C} f lists : outcome (list C) :=
    then_same_length lists (ListPair_mapi_exn f lists).
  Definition ListPair_mapPartialEq_exn {C} f lists : outcome (list C) :=
    then_same_length lists (ListPair_mapPartial_exn f lists).
  Definition ListPair_mapPartialiEq_exn {C} f lists : outcome (list C) :=
    then_same_length lists (ListPair_mapPartiali_exn f lists).
  Definition ListPair_foldliEq_exn {C} f (init : C) lists :=
    then_same_length lists (ListPair_foldli_exn f init lists).
  Definition ListPair_foldriEq_exn {C} f (init : C) lists :=
    let* _ := ListPair_zipEq_exn lists in ListPair_foldri_exn f init lists.
End Pairs.

(** * Vectors *)

Section Vectors.
  Context {A : Type}.
  Implicit Type v : vector A.

  Let packed {B} (elements : outcome (list B)) := let* l := elements in Returns (vector_of_list l).

  Definition Vector_tabulate_exn p : outcome (vector A) := packed (tabulate_exn p).
  Definition Vector_app_exn f v := app_exn f (list_of_vector v).
  Definition Vector_appi_exn f v := app_exn f (Vector.indexed v).
  Definition Vector_map_exn {B} f v : outcome (vector B) := packed (map_exn f (list_of_vector v)).
  Definition Vector_mapi_exn {B} f v : outcome (vector B) := packed (map_exn f (Vector.indexed v)).
  Definition Vector_foldl_exn {B} f (init : B) v := foldl_exn f init (list_of_vector v).
  Definition Vector_foldr_exn {B} f (init : B) v := foldr_exn f init (list_of_vector v).
  Definition Vector_foldli_exn {B} f (init : B) v := foldl_exn f init (Vector.indexed v).
  Definition Vector_foldri_exn {B} f (init : B) v := foldr_exn f init (Vector.indexed v).
  Definition Vector_find_exn p v := find_exn p (list_of_vector v).
  Definition Vector_findi_exn p v := find_exn p (Vector.indexed v).
  Definition Vector_existsb_exn p v := existsb_exn p (list_of_vector v).
  Definition Vector_all_exn p v := all_exn p (list_of_vector v).
  Definition Vector_collate_exn compare '((v, w) : vector A * vector A) :=
    collate_exn compare (list_of_vector v, list_of_vector w).
End Vectors.

(** * Text *)

Definition String_map_exn f (s : string) : outcome string :=
  let* l := map_exn f (String.explode s) in Returns (String.implode l).
Definition String_translate_exn f (s : string) : outcome string :=
  let* l := map_exn f (String.explode s) in Returns (String.concat l).
Definition String_concatWithMap_exn {A} separator f (l : list A) : outcome string :=
  let* pieces := map_exn f l in Returns (String.concatWith separator pieces).
Definition String_collate_exn compare '((a, b) : string * string) :=
  collate_exn compare (String.explode a, String.explode b).

(** Once the test has passed every character without raising, the plain function can do the rest. *)
Definition String_fields_exn (delimits : ascii -> outcome bool) (s : string) :=
  let* _ := map_exn delimits (String.explode s) in
  Returns (String.fields (fun c => value_of (delimits c)) s).
Definition String_tokens_exn (delimits : ascii -> outcome bool) (s : string) :=
  let* fields := String_fields_exn delimits s in
  Returns (filter (fun field => negb (String.eqb field "")) fields).

Definition CharVector_tabulate_exn p : outcome string :=
  let* l := tabulate_exn p in Returns (String.implode l).
Definition CharVector_map_exn := String_map_exn.
Definition CharVector_app_exn f s := app_exn f (String.explode s).
Definition CharVector_foldl_exn {B} f (init : B) s := foldl_exn f init (String.explode s).
Definition CharVector_foldr_exn {B} f (init : B) s := foldr_exn f init (String.explode s).
Definition CharVector_find_exn p s := find_exn p (String.explode s).
Definition CharVector_existsb_exn p s := existsb_exn p (String.explode s).
Definition CharVector_all_exn p s := all_exn p (String.explode s).
