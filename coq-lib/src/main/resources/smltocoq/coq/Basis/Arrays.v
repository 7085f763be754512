(** The Basis structures Array, ArraySlice and Array2 over persistent arrays, with their [_exn]
    versions. What writes to an array in SML returns the new one here. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Lia ZifyBool Bool Ascii String List.
From SmlToCoq Require Import Types Failure Equality ShortCircuits Exceptions Handlers ArrayTrees.
From SmlToCoq Require Import Basis.Lists Basis.Text Basis.Substrings Basis.Integers.
From SmlToCoq Require Import Basis.Raising Basis.Traversals Basis.Slices.
Import ListNotations.

Local Open Scope Z_scope.

Local Notation provided test value e := (if test then Returns value else Raises e).
Local Notation index_of i size := ((0 <=? i) && (i <? size)).
Local Notation range_of i n size := ((0 <=? i) && (0 <=? n) && (i + n <=? size)).
Local Notation indices n := (List.range 0 (Z.to_nat n)).
Local Notation place i := (Z.to_pos (Z.succ i)).
Local Notation plain := ArrayTree.array.

Module Array.
  Definition maxLen : Z := Vector.maxLen.
  Definition isSize (n : Z) : bool := (0 <=? n) && (n <=? maxLen).

  #[global] Instance inhabited_array {A} : Inhabited (plain A) | 1 := ArrayTree.empty.

  Section Elements.
    Context {A : Type}.
    Implicit Type a : plain A.

    Definition length a : Z := match a with ArrayTree.filled n _ => Z.pos n | _ => 0 end.

    Definition get a (i : Z) : option A :=
      match a with
      | ArrayTree.filled n e =>
          if index_of i (Z.pos n) then Some (ArrayTree.get n e (place i)) else None
      | _ => None
      end.
    Definition sub `{Inhabited A} '((a, i) : plain A * Z) : A :=
      match get a i with Some x => x | None => raise Subscript end.
    Definition update '((a, i, x) : plain A * Z * A) : plain A :=
      match a with
      | ArrayTree.filled n e =>
          if index_of i (Z.pos n) then ArrayTree.filled n (ArrayTree.set n e (place i) x) else a
      | _ => a
      end.

    Definition array '((n, x) : Z * A) : plain A :=
      match n with Z.pos n => ArrayTree.filled n (ArrayTree.repeat n x) | _ => ArrayTree.empty end.
    Definition tabulate '((n, f) : Z * (Z -> A)) : plain A :=
      match n with
      | Z.pos n => ArrayTree.filled n (ArrayTree.build n (fun j => f (Z.pred (Z.pos j))))
      | _ => ArrayTree.empty
      end.

    (** The [n] elements from [start] on. *)
    Definition part a (start n : Z) : list A := List.mapPartial (get a) (List.range start (Z.to_nat n)).
    (** [a] with the elements of [l] from [start] on. *)
    Fixpoint overwritten a (start : Z) (l : list A) : plain A :=
      match l with [] => a | x :: rest => overwritten (update (a, start, x)) (start + 1) rest end.

    Definition fromList (l : list A) : plain A :=
      match l with [] => ArrayTree.empty | x :: _ => overwritten (array (List.length l, x)) 0 l end.
    Definition toList a : list A := part a 0 (length a).
    Definition fromVector (v : vector A) : plain A := fromList (list_of_vector v).
    Definition toVector a : vector A := vector_of_list (toList a).
    Definition copyVec '((v, a, i) : vector A * plain A * Z) := overwritten a i (list_of_vector v).
    Definition copy '((from, a, i) : plain A * plain A * Z) := overwritten a i (toList from).
    Definition vector a := toVector a.
    Definition modifyi (f : Z * A -> A) a : plain A :=
      match a with
      | ArrayTree.filled n e => tabulate (Z.pos n, fun i => f (i, ArrayTree.get n e (place i)))
      | _ => a
      end.
    Definition modify (f : A -> A) a : plain A := modifyi (fun p => f (snd p)) a.

    Definition app (f : A -> unit) a : unit := tt.
    Definition appi (f : Z * A -> unit) a : unit := tt.
    Definition foldl {B} f (init : B) a : B := List.foldl f init (toList a).
    Definition foldr {B} f (init : B) a : B := List.foldr f init (toList a).
    Definition foldli {B} f (init : B) a : B := List.foldli f init (toList a).
    Definition foldri {B} f (init : B) a : B := List.foldri f init (toList a).
    Definition findi p a := List.findi p (toList a).
    Definition find p a := find p (toList a).
    Definition existsb p a : bool := lazy_existsb p (toList a).
    Definition all p a : bool := lazy_forallb p (toList a).
    Definition collate compare '((a, b) : plain A * plain A) :=
      List.collate compare (toList a, toList b).

    Definition sub_exn '((a, i) : plain A * Z) : outcome A :=
      match get a i with Some x => Returns x | None => Raises Subscript end.
    Definition update_exn '((a, i, x) : plain A * Z * A) :=
      provided (index_of i (length a)) (update (a, i, x)) Subscript.
    Definition array_exn '((n, x) : Z * A) := provided (isSize n) (array (n, x)) Size.
    Definition tabulate_exn '((n, f) : Z * (Z -> outcome A)) : outcome (plain A) :=
      if isSize n then let* l := map_exn f (indices n) in Returns (fromList l) else Raises Size.
    Definition copyVec_exn '((v, a, i) : Types.vector A * plain A * Z) :=
      provided (range_of i (Vector.length v) (length a)) (copyVec (v, a, i)) Subscript.
    Definition copy_exn '((from, a, i) : plain A * plain A * Z) := copyVec_exn (vector from, a, i).
    Definition modifyi_exn f a := let* l := mapi_exn f (toList a) in Returns (overwritten a 0 l).
    Definition modify_exn f a := let* l := map_exn f (toList a) in Returns (overwritten a 0 l).
    Definition app_exn f a := app_exn f (toList a).
    Definition appi_exn f a := appi_exn f (toList a).
    Definition foldl_exn {B} f (init : B) a := foldl_exn f init (toList a).
    Definition foldr_exn {B} f (init : B) a := foldr_exn f init (toList a).
    Definition foldli_exn {B} f (init : B) a := foldli_exn f init (toList a).
    Definition foldri_exn {B} f (init : B) a := foldri_exn f init (toList a).
    Definition find_exn p a := find_exn p (toList a).
    Definition findi_exn p a := findi_exn p (toList a).
    Definition existsb_exn p a := existsb_exn p (toList a).
    Definition all_exn p a := all_exn p (toList a).
    Definition collate_exn compare '((a, b) : plain A * plain A) :=
      collate_exn compare (toList a, toList b).

    (** * Lengths *)

    Lemma length_nonneg a : 0 <= length a.
    Proof. now destruct a. Qed.
    Lemma length_array n x : length (array (n, x)) = Z.max 0 n.
    Proof. now destruct n. Qed.
    Lemma length_tabulate n f : length (tabulate (n, f)) = Z.max 0 n.
    Proof. now destruct n. Qed.
    Lemma length_update a i x : length (update (a, i, x)) = length a.
    Proof. destruct a; cbn; [ | destruct (_ && _) ]; reflexivity. Qed.
    Lemma length_overwritten l : forall a i, length (overwritten a i l) = length a.
    Proof. induction l as [|x l IH]; intros; cbn [overwritten]; now rewrite ?IH, ?length_update. Qed.
    Lemma length_fromList l : length (fromList l) = List.length l.
    Proof. destruct l; [ reflexivity | apply length_overwritten ]. Qed.
    Lemma length_fromVector v : length (fromVector v) = Vector.length v.
    Proof. apply length_fromList. Qed.
    Lemma length_copy from a i : length (copy (from, a, i)) = length a.
    Proof. apply length_overwritten. Qed.
    Lemma length_copyVec v a i : length (copyVec (v, a, i)) = length a.
    Proof. apply length_overwritten. Qed.
    Lemma length_modifyi f a : length (modifyi f a) = length a.
    Proof. now destruct a. Qed.
    Lemma length_modify f a : length (modify f a) = length a.
    Proof. apply length_modifyi. Qed.

    (** * Elements *)

    Lemma get_inside a i : 0 <= i < length a -> exists x, get a i = Some x.
    Proof. destruct a; cbn; intro; [ lia | replace (_ && _) with true by lia; eauto ]. Qed.

    Lemma get_update_same a i x : 0 <= i < length a -> get (update (a, i, x)) i = Some x.
    Proof.
      destruct a as [|n e]; cbn; intro; [ lia | ].
      assert (inside : index_of i (Z.pos n) = true) by lia.
      rewrite inside; cbn; now rewrite inside, ArrayTree.get_set_same.
    Qed.

    Lemma get_update_other a i j x : i <> j -> get (update (a, i, x)) j = get a j.
    Proof.
      destruct a as [|n e]; cbn; intro; [ reflexivity | ].
      destruct (index_of i _) eqn:?; cbn; [ | reflexivity ].
      destruct (index_of j _) eqn:?; now rewrite ?ArrayTree.get_set_other by lia.
    Qed.

    Lemma get_array n x i : 0 <= i < n -> get (array (n, x)) i = Some x.
    Proof.
      destruct n; cbn; intro; try lia.
      replace (_ && _) with true by lia; now rewrite ArrayTree.get_repeat.
    Qed.

    Lemma get_tabulate n f i : 0 <= i < n -> get (tabulate (n, f)) i = Some (f i).
    Proof.
      destruct n; cbn -[Z.pred]; intro; try lia.
      replace (_ && _) with true by lia; rewrite ArrayTree.get_build by lia; do 2 f_equal; lia.
    Qed.

    Lemma get_before l : forall a i j, j < i -> get (overwritten a i l) j = get a j.
    Proof.
      induction l as [|x l IH]; intros; cbn [overwritten]; now rewrite ?IH, ?get_update_other by lia.
    Qed.

    Lemma part_overwritten l : forall a i,
      0 <= i -> i + List.length l <= length a -> part (overwritten a i l) i (List.length l) = l.
    Proof.
      unfold part, List.length, List.mapPartial; rewrite Nat2Z.id.
      induction l as [|x l IH]; intros a i ? ?; [ reflexivity | ].
      cbn [Datatypes.length List.range flat_map overwritten] in *.
      now rewrite get_before, get_update_same, IH by (rewrite ?length_update; lia).
    Qed.

    Lemma toList_fromList l : toList (fromList l) = l.
    Proof.
      unfold toList; rewrite length_fromList; destruct l; [ reflexivity | ].
      apply part_overwritten; rewrite ?length_array; lia.
    Qed.

    Lemma part_nth a n : forall i k, 0 <= i -> i + Z.of_nat n <= length a ->
      nth_error (part a i (Z.of_nat n)) k = if (k <? n)%nat then get a (i + Z.of_nat k) else None.
    Proof.
      unfold part, List.mapPartial; rewrite Nat2Z.id.
      induction n as [|n IH]; intros i k ? ?; [ now destruct k | ].
      cbn [List.range flat_map]; destruct (get_inside a i) as [x found]; [ lia | rewrite found ].
      destruct k as [|k]; [ now rewrite Z.add_0_r | ].
      replace (i + Z.of_nat (S k)) with (i + 1 + Z.of_nat k) by lia; apply IH; lia.
    Qed.

    Lemma nth_error_toList a k : nth_error (toList a) k = get a (Z.of_nat k).
    Proof.
      pose proof (length_nonneg a); unfold toList.
      rewrite <- (Z2Nat.id (length a)), part_nth by lia.
      destruct (k <? _)%nat eqn:?; [ reflexivity | ].
      destruct a; cbn [get length] in *; [ | replace (_ && _) with false by lia ]; reflexivity.
    Qed.

    Lemma length_toList a : Z.of_nat (Datatypes.length (toList a)) = length a.
    Proof.
      unfold toList, part, List.mapPartial; pose proof (length_nonneg a).
      enough (all : forall n i, 0 <= i -> i + Z.of_nat n <= length a ->
        Datatypes.length (flat_map (fun j => match get a j with Some y => [y] | None => [] end)
                            (List.range i n)) = n) by (rewrite all; lia).
      induction n as [|n IH]; intros i ? ?; [ reflexivity | cbn [List.range flat_map] ].
      destruct (get_inside a i) as [x ->]; [ lia | cbn; rewrite IH; lia ].
    Qed.

    Lemma all_get P a i x : array_all P a -> get a i = Some x -> P x.
    Proof.
      destruct a; cbn; [ easy | destruct (_ && _); [ | easy ] ].
      intros ? [= <-]; now apply ArrayTree.every_get.
    Qed.
    Lemma all_toList P a : array_all P a -> Forall P (toList a).
    Proof.
      intro; apply Forall_forall; intros x [k found]%In_nth_error.
      rewrite nth_error_toList in found; now apply (all_get P) in found.
    Qed.

    Lemma update_returns a i x : 0 <= i < length a -> update_exn (a, i, x) = Returns (update (a, i, x)).
    Proof. intro; unfold update_exn; now replace (_ && _) with true by lia. Qed.
    Lemma array_returns n x : 0 <= n <= maxLen -> array_exn (n, x) = Returns (array (n, x)).
    Proof. intro; unfold array_exn, isSize; now replace (_ && _) with true by lia. Qed.
    Lemma foldr_cons a : foldr (fun '(x, l) => x :: l) [] a = toList a.
    Proof. unfold foldr; induction (toList a); cbn; congruence. Qed.

    Context `{Inhabited A}.

    Lemma sub_update_same a i x : 0 <= i < length a -> sub (update (a, i, x), i) = x.
    Proof. intro; unfold sub; now rewrite get_update_same. Qed.
    Lemma sub_update_other a i j x : i <> j -> sub (update (a, i, x), j) = sub (a, j).
    Proof. intro; unfold sub; now rewrite get_update_other. Qed.
    Lemma sub_update a i j x :
      0 <= j < length a -> sub (update (a, i, x), j) = if i =? j then x else sub (a, j).
    Proof. destruct (Z.eqb_spec i j) as [->|]; auto using sub_update_same, sub_update_other. Qed.
    Lemma sub_array n x i : 0 <= i < n -> sub (array (n, x), i) = x.
    Proof. intro; unfold sub; now rewrite get_array. Qed.
    Lemma sub_tabulate n f i : 0 <= i < n -> sub (tabulate (n, f), i) = f i.
    Proof. intro; unfold sub; now rewrite get_tabulate. Qed.
    Lemma sub_modifyi f a i : 0 <= i < length a -> sub (modifyi f a, i) = f (i, sub (a, i)).
    Proof.
      destruct a; cbn [length modifyi]; intro; [ lia | rewrite sub_tabulate by lia ].
      cbn; now replace (_ && _) with true by lia.
    Qed.
    Lemma sub_modify f a i : 0 <= i < length a -> sub (modify f a, i) = f (sub (a, i)).
    Proof. apply sub_modifyi. Qed.
    Lemma nth_toList a i : List.nth (toList a, i) = sub (a, i).
    Proof.
      unfold List.nth, sub; destruct (0 <=? i) eqn:sign.
      - rewrite <- nth_default_eq; unfold nth_default; now rewrite nth_error_toList, Z2Nat.id by lia.
      - destruct a; cbn; now rewrite ?sign.
    Qed.
    Lemma sub_fromList l i : sub (fromList l, i) = List.nth (l, i).
    Proof. now rewrite <- nth_toList, toList_fromList. Qed.
    Lemma sub_returns a i : 0 <= i < length a -> sub_exn (a, i) = Returns (sub (a, i)).
    Proof. intro; unfold sub_exn, sub; now destruct (get_inside a i) as [x ->]. Qed.
  End Elements.
End Array.

Module ArraySlice.
  Inductive t (A : Type) := make (whole : array A) (start size : Z).
  Arguments make {A} whole start size.

  #[global] Instance inhabited_slice {A} : Inhabited (t A) | 1 := make ArrayTree.empty 0 0.

  (** How many of [size] places there are from [i] on, if [n] does not say. *)
  Definition extent (size i : Z) (n : option Z) : outcome Z :=
    let n := Option.getOpt (n, size - i) in provided (range_of i n size) n Subscript.

  Section Elements.
    Context {A : Type}.
    Implicit Type s : t A.

    Definition length s : Z := let (_, _, n) := s in Z.max 0 n.
    Definition elements s : list A := let (a, start, n) := s in Array.part a start n.
    Definition full (a : array A) : t A := make a 0 (Array.length a).
    Definition base s : array A * Z * Z := let (a, start, _) := s in (a, start, length s).
    Definition isEmpty s : bool := length s =? 0.

    Definition sub_exn '((s, i) : t A * Z) : outcome A :=
      let (a, start, n) := s in
      if index_of i n then Array.sub_exn (a, start + i) else Raises Subscript.
    Definition subslice_exn '((s, i, n) : t A * Z * option Z) : outcome (t A) :=
      let (a, start, _) := s in let* n := extent (length s) i n in Returns (make a (start + i) n).
    Definition slice_exn '((a, i, n) : array A * Z * option Z) := subslice_exn (full a, i, n).
    Definition sub `{Inhabited A} p : A := value_of (sub_exn p).
    Definition subslice p : t A := value_of (subslice_exn p).
    Definition slice p : t A := value_of (slice_exn p).
    Definition getItem s : option (A * t A) :=
      let (a, start, n) := s in
      match sub_exn (s, 0) with Returns x => Some (x, make a (start + 1) (n - 1)) | _ => None end.

    Definition vector s : vector A := vector_of_list (elements s).
    Definition copy '((s, a, i) : t A * array A * Z) := Array.copyVec (vector s, a, i).
    Definition copyVec '((s, a, i) : VectorSlice.t A * array A * Z) :=
      Array.copyVec (VectorSlice.vector s, a, i).
    Definition app (f : A -> unit) s : unit := tt.
    Definition appi (f : Z * A -> unit) s : unit := tt.
    Definition foldl {B} f (init : B) s : B := List.foldl f init (elements s).
    Definition foldr {B} f (init : B) s : B := List.foldr f init (elements s).
    Definition foldli {B} f (init : B) s : B := List.foldli f init (elements s).
    Definition foldri {B} f (init : B) s : B := List.foldri f init (elements s).
    Definition findi p s := List.findi p (elements s).
    Definition find p s := find p (elements s).
    Definition existsb p s : bool := lazy_existsb p (elements s).
    Definition all p s : bool := lazy_forallb p (elements s).
    Definition collate compare '((a, b) : t A * t A) :=
      List.collate compare (elements a, elements b).

    Definition copy_exn '((s, a, i) : t A * array A * Z) := Array.copyVec_exn (vector s, a, i).
    Definition copyVec_exn '((s, a, i) : VectorSlice.t A * array A * Z) :=
      Array.copyVec_exn (VectorSlice.vector s, a, i).
    Definition app_exn f s := app_exn f (elements s).
    Definition appi_exn f s := appi_exn f (elements s).
    Definition foldl_exn {B} f (init : B) s := foldl_exn f init (elements s).
    Definition foldr_exn {B} f (init : B) s := foldr_exn f init (elements s).
    Definition foldli_exn {B} f (init : B) s := foldli_exn f init (elements s).
    Definition foldri_exn {B} f (init : B) s := foldri_exn f init (elements s).
    Definition find_exn p s := find_exn p (elements s).
    Definition findi_exn p s := findi_exn p (elements s).
    Definition existsb_exn p s := existsb_exn p (elements s).
    Definition all_exn p s := all_exn p (elements s).
    Definition collate_exn compare '((a, b) : t A * t A) :=
      collate_exn compare (elements a, elements b).

    Lemma length_nonneg s : 0 <= length s.
    Proof. destruct s; cbn; lia. Qed.
    Lemma length_full a : length (full a) = Array.length a.
    Proof. pose proof (Array.length_nonneg a); cbn; lia. Qed.
    Lemma length_subslice s i n :
      0 <= i -> 0 <= n -> i + n <= length s -> length (subslice (s, i, Some n)) = n.
    Proof.
      destruct s; intros; unfold subslice, subslice_exn, extent, Option.getOpt.
      replace (_ && _) with true by lia; cbn; lia.
    Qed.
    Lemma length_rest s i : 0 <= i <= length s -> length (subslice (s, i, None)) = length s - i.
    Proof. intro; apply (length_subslice s i (length s - i)); lia. Qed.
    Lemma sub_full `{Inhabited A} a i : sub (full a, i) = Array.sub (a, i).
    Proof.
      unfold sub, sub_exn, full, Array.sub_exn, Array.sub, Array.get; rewrite Z.add_0_l.
      destruct a; cbn [Array.length]; now destruct (_ && _).
    Qed.
  End Elements.

  Definition slice_all {A} (P : A -> Prop) (s : t A) : Prop := let (a, _, _) := s in array_all P a.
  Definition slice_all_intro {A} (P : A -> Prop) (each : forall x, P x) s : slice_all P s :=
    let (a, _, _) return slice_all P s := s in array_all_intro P each a.
End ArraySlice.

Module Array2.
  Inductive traversal := RowMajor | ColMajor.

  (** [cells] has one row after another, so [rows] counts only if there are no columns. *)
  Inductive t (A : Type) := make (rows columns : Z) (cells : array A).
  Arguments make {A} rows columns cells.

  #[global] Instance inhabited_traversal : Inhabited traversal | 1 := RowMajor.
  #[global] Instance eq_traversal : Eq traversal | 1 := fun a b =>
    match a, b with RowMajor, RowMajor | ColMajor, ColMajor => true | _, _ => false end.
  #[global] Instance reflects_traversal : EqReflects traversal | 1.
  Proof. intros [] []; split; easy. Qed.
  #[global] Instance inhabited_array2 {A} : Inhabited (t A) | 1 := make 0 0 ArrayTree.empty.

  Definition isSize (rows columns : Z) : bool :=
    Array.isSize rows && Array.isSize columns && Array.isSize (rows * columns).

  (** The places of a rectangle, in the order of a traversal. *)
  Definition places (order : traversal) (row column rows columns : Z) : list (Z * Z) :=
    let down := List.range row (Z.to_nat rows) in
    let across := List.range column (Z.to_nat columns) in
    match order with
    | RowMajor => list_prod down across
    | ColMajor => map (fun '(j, i) => (i, j)) (list_prod across down)
    end.

  (** The height and width of a region of an array with these dimensions. *)
  Definition extents '((height, width) : Z * Z) row column rows columns : outcome (Z * Z) :=
    let* rows := ArraySlice.extent height row rows in
    let* columns := ArraySlice.extent width column columns in Returns (rows, columns).

  Section Elements.
    Context {A : Type}.
    Implicit Type m : t A.
    Local Notation region := (t A * Z * Z * option Z * option Z)%type.

    Definition cells m : array A := let (_, _, a) := m in a.
    Definition nCols m : Z := let (_, columns, _) := m in Z.max 0 columns.
    Definition nRows m : Z :=
      let (rows, columns, a) := m in if 0 <? columns then Array.length a / columns else Z.max 0 rows.
    Definition dimensions m : Z * Z := (nRows m, nCols m).
    Definition inside m (i j : Z) : bool :=
      (0 <=? i) && index_of j (nCols m) && ((i + 1) * nCols m <=? Array.length (cells m)).

    Definition get m (i j : Z) : option A :=
      if inside m i j then Array.get (cells m) (i * nCols m + j) else None.
    Definition sub `{Inhabited A} '((m, i, j) : t A * Z * Z) : A :=
      match get m i j with Some x => x | None => raise Subscript end.
    Definition update '((m, i, j, x) : t A * Z * Z * A) : t A :=
      let (rows, columns, a) := m in
      if inside m i j then make rows columns (Array.update (a, i * nCols m + j, x)) else m.

    (** The elements at some places, each after its place. *)
    Definition entries m (at_places : list (Z * Z)) : list (Z * Z * A) :=
      List.mapPartial (fun '(i, j) => option_map (pair (i, j)) (get m i j)) at_places.
    Definition overwritten m (l : list (Z * Z * A)) : t A :=
      fold_left (fun m '(i, j, x) => update (m, i, j, x)) l m.
    Definition all_entries order m := entries m (places order 0 0 (nRows m) (nCols m)).
    Definition region_entries order '((m, i, j, rows, columns) : region) :=
      let* '(rows, columns) := extents (dimensions m) i j rows columns in
      Returns (entries m (places order i j rows columns)).
    Definition entries_in order r := match region_entries order r with Returns l => l | _ => [] end.
    Definition base '((m, _, _, _, _) : region) : t A := m.

    Definition tabulate (order : traversal) '((rows, columns, f) : Z * Z * (Z * Z -> A)) : t A :=
      make rows columns (Array.tabulate (rows * columns, fun k => f (Z.div_eucl k columns))).
    Definition fromList (l : list (list A)) : t A :=
      make (List.length l) (List.length (hd [] l)) (Array.fromList (concat l)).
    Definition array '((rows, columns, x) : Z * Z * A) : t A :=
      make rows columns (Array.array (rows * columns, x)).
    Definition row '((m, i) : t A * Z) : vector A :=
      vector_of_list (List.mapPartial (get m i) (indices (nCols m))).
    Definition column '((m, j) : t A * Z) : vector A :=
      vector_of_list (List.mapPartial (fun i => get m i j) (indices (nRows m))).
    Definition app (order : traversal) (f : A -> unit) m : unit := tt.
    Definition appi (order : traversal) (f : Z * Z * A -> unit) (r : region) : unit := tt.
    Definition fold {B} order f (init : B) m : B := List.foldl f init (map snd (all_entries order m)).
    Definition foldi {B} order f (init : B) r : B := List.foldl f init (entries_in order r).
    Definition modify (order : traversal) (f : A -> A) m : t A :=
      let (rows, columns, a) := m in make rows columns (Array.modify f a).
    Definition modifyi order (f : Z * Z * A -> A) r : t A :=
      overwritten (base r) (map (fun e => (fst e, f e)) (entries_in order r)).
    Definition copy '((r, m, to_row, to_column) : region * t A * Z * Z) : t A :=
      let '(_, from_row, from_column, _, _) := r in
      overwritten m (map (fun '(i, j, x) => (i - from_row + to_row, j - from_column + to_column, x))
                       (entries_in RowMajor r)).

    Definition sub_exn '((m, i, j) : t A * Z * Z) : outcome A :=
      match get m i j with Some x => Returns x | None => Raises Subscript end.
    Definition update_exn '((m, i, j, x) : t A * Z * Z * A) :=
      provided (inside m i j) (update (m, i, j, x)) Subscript.
    Definition array_exn '((rows, columns, x) : Z * Z * A) :=
      provided (isSize rows columns) (array (rows, columns, x)) Size.
    Definition fromList_exn (l : list (list A)) :=
      provided (forallb (fun r => List.length r =? List.length (hd [] l)) l) (fromList l) Size.
    (** From the elements in the order of a traversal. *)
    Definition arranged order (rows columns : Z) (l : list A) : t A :=
      overwritten (make rows columns (Array.fromList l)) (combine (places order 0 0 rows columns) l).
    Definition tabulate_exn order '((rows, columns, f) : Z * Z * (Z * Z -> outcome A)) :=
      if isSize rows columns
      then let* l := map_exn f (places order 0 0 rows columns) in Returns (arranged order rows columns l)
      else Raises Size.
    Definition row_exn '((m, i) : t A * Z) := provided (index_of i (nRows m)) (row (m, i)) Subscript.
    Definition column_exn '((m, j) : t A * Z) :=
      provided (index_of j (nCols m)) (column (m, j)) Subscript.
    Definition appi_exn order f r := let* l := region_entries order r in app_exn f l.
    Definition app_exn order f m := app_exn f (map snd (all_entries order m)).
    Definition fold_exn {B} order f (init : B) m := foldl_exn f init (map snd (all_entries order m)).
    Definition foldi_exn {B} order f (init : B) r :=
      let* l := region_entries order r in foldl_exn f init l.
    Definition modifyi_exn order f r : outcome (t A) :=
      let* l := region_entries order r in
      let* new := map_exn f l in Returns (overwritten (base r) (combine (map fst l) new)).
    Definition modify_exn order f m := modifyi_exn order (fun e => f (snd e)) (m, 0, 0, None, None).
    Definition copy_exn '((r, m, i, j) : region * t A * Z * Z) : outcome (t A) :=
      let '(from, from_row, from_column, rows, columns) := r in
      let* '(rows, columns) := extents (dimensions from) from_row from_column rows columns in
      let* _ := extents (dimensions m) i j (Some rows) (Some columns) in Returns (copy (r, m, i, j)).

    Lemma nCols_nonneg m : 0 <= nCols m.
    Proof. destruct m; cbn; lia. Qed.
    Lemma nRows_nonneg m : 0 <= nRows m.
    Proof.
      destruct m as [rows columns a]; cbn; destruct (0 <? columns) eqn:?; [ | lia ].
      apply Z.div_pos; [ apply Array.length_nonneg | lia ].
    Qed.
    Lemma nCols_update m i j x : nCols (update (m, i, j, x)) = nCols m.
    Proof. destruct m; unfold update; now destruct (inside _ i j). Qed.
    Lemma nRows_update m i j x : nRows (update (m, i, j, x)) = nRows m.
    Proof.
      destruct m; unfold update; destruct (inside _ i j); cbn [nRows]; now rewrite ?Array.length_update.
    Qed.
    Lemma nCols_array rows columns x : nCols (array (rows, columns, x)) = Z.max 0 columns.
    Proof. reflexivity. Qed.
    Lemma nRows_array rows columns x : nRows (array (rows, columns, x)) = Z.max 0 rows.
    Proof.
      cbn [nRows array]; rewrite Array.length_array; destruct (0 <? columns) eqn:?; [ | reflexivity ].
      replace (Z.max 0 (rows * columns)) with (Z.max 0 rows * columns) by nia; apply Z.div_mul; lia.
    Qed.

    Lemma inside_true m i j : 0 <= i < nRows m -> 0 <= j < nCols m -> inside m i j = true.
    Proof.
      destruct m as [rows columns a]; unfold inside; cbn; intros down across.
      replace (0 <? columns) with true in down by lia; rewrite Z.max_r in * by lia.
      pose proof (Z.mul_div_le (Array.length a) columns).
      enough ((i + 1) * columns <= Array.length a) by lia; nia.
    Qed.
    Lemma inside_update m i j x k l : inside (update (m, i, j, x)) k l = inside m k l.
    Proof.
      destruct m; unfold update; destruct (inside _ i j); [ | reflexivity ].
      unfold inside; cbn [cells nCols]; now rewrite Array.length_update.
    Qed.
    Lemma update_returns m i j x :
      0 <= i < nRows m -> 0 <= j < nCols m -> update_exn (m, i, j, x) = Returns (update (m, i, j, x)).
    Proof. intros; unfold update_exn; now rewrite inside_true. Qed.

    Context `{Inhabited A}.

    Lemma sub_update_same m i j x :
      0 <= i < nRows m -> 0 <= j < nCols m -> sub (update (m, i, j, x), i, j) = x.
    Proof.
      intros down across; pose proof (inside_true m i j down across) as here; clear down.
      unfold sub, get; rewrite inside_update, nCols_update, here.
      destruct m; unfold update; rewrite here; unfold inside in here; cbn [cells] in *.
      now rewrite Array.get_update_same by nia.
    Qed.
    Lemma sub_update_other m i j k l x :
      i <> k \/ j <> l -> sub (update (m, i, j, x), k, l) = sub (m, k, l).
    Proof.
      intro apart; unfold sub, get; rewrite inside_update, nCols_update.
      destruct (inside m k l) eqn:there; [ | reflexivity ].
      destruct m; unfold update; destruct (inside _ i j) eqn:here; [ | reflexivity ].
      cbn [cells]; rewrite Array.get_update_other; [ reflexivity | ].
      unfold inside in *; set (width := nCols _) in *; intro same.
      destruct (Z.div_mod_unique width i k j l); lia.
    Qed.
    Lemma sub_array rows columns x i j :
      0 <= i < rows -> 0 <= j < columns -> sub (array (rows, columns, x), i, j) = x.
    Proof.
      intros; unfold sub, get; rewrite inside_true, nCols_array by (rewrite ?nRows_array, ?nCols_array; lia).
      cbn [cells array]; now rewrite Z.max_r, Array.get_array by nia.
    Qed.
    Lemma sub_returns m i j :
      0 <= i < nRows m -> 0 <= j < nCols m -> sub_exn (m, i, j) = Returns (sub (m, i, j)).
    Proof.
      intros down across; pose proof (inside_true m i j down across) as here; clear down.
      unfold sub_exn, sub, get; rewrite here; unfold inside in here.
      destruct (Array.get_inside (cells m) (i * nCols m + j)) as [x ->]; [ nia | reflexivity ].
    Qed.
  End Elements.

  Definition array_all {A} (P : A -> Prop) (m : t A) : Prop := let (_, _, a) := m in array_all P a.
  Definition array_all_intro {A} (P : A -> Prop) (each : forall x, P x) m : array_all P m :=
    let (_, _, a) return array_all P m := m in array_all_intro P each a.
End Array2.

(** Their other members, and all those over bytes, are [Array]'s and [ArraySlice]'s. *)
Module CharArray.
  Definition fromVector (s : string) : array ascii := Array.fromList (String.explode s).
  Definition toVector (a : array ascii) : string := String.implode (Array.toList a).
  Definition vector (a : array ascii) : string := toVector a.
  Definition copyVec '((s, a, i) : string * array ascii * Z) :=
    Array.copyVec (CharVector.toVector s, a, i).
  Definition copyVec_exn '((s, a, i) : string * array ascii * Z) :=
    Array.copyVec_exn (CharVector.toVector s, a, i).
End CharArray.

Module CharArraySlice.
  Definition vector (s : ArraySlice.t ascii) : string := String.implode (ArraySlice.elements s).
  Definition copyVec '((s, a, i) : Substring.t * array ascii * Z) :=
    CharArray.copyVec (Substring.string s, a, i).
  Definition copyVec_exn '((s, a, i) : Substring.t * array ascii * Z) :=
    CharArray.copyVec_exn (Substring.string s, a, i).
End CharArraySlice.

(** The members of Byte that are over arrays. *)
Module Byte.
  Definition unpackString (s : ArraySlice.t word8) : string := Byte.bytesToString (ArraySlice.vector s).
  Definition packString '((a, i, s) : array word8 * Z * Substring.t) :=
    Array.copyVec (Byte.stringToBytes (Substring.string s), a, i).
  Definition packString_exn '((a, i, s) : array word8 * Z * Substring.t) :=
    Array.copyVec_exn (Byte.stringToBytes (Substring.string s), a, i).
End Byte.

(** Tactics work with the lemmas above, and leave the trees alone. [Compute] sees through. *)
#[global] Opaque Array.length Array.get Array.sub Array.update Array.array Array.tabulate Array.part
  Array.overwritten Array.fromList Array.toList Array.modify Array.modifyi Array.copy Array.copyVec
  Array.sub_exn Array.update_exn Array.array_exn Array.tabulate_exn Array.copy_exn Array.copyVec_exn
  ArraySlice.length ArraySlice.full ArraySlice.sub ArraySlice.slice ArraySlice.subslice
  ArraySlice.elements ArraySlice.sub_exn ArraySlice.slice_exn ArraySlice.subslice_exn
  Array2.nRows Array2.nCols Array2.get Array2.sub Array2.update Array2.array Array2.tabulate
  Array2.fromList Array2.places Array2.sub_exn Array2.update_exn Array2.array_exn.
