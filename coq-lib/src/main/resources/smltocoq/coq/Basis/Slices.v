(** The Basis structures VectorSlice, CharVectorSlice, Word8Vector, Word8VectorSlice and Byte, with
    their [_exn] versions. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool Ascii String List.
From SmlToCoq Require Import Types Failure Exceptions Derive Handlers.
From SmlToCoq Require Import Basis.Lists Basis.Text Basis.Substrings Basis.Integers.
From SmlToCoq Require Import Basis.Raising Basis.Traversals.
Import ListNotations.

Local Open Scope Z_scope.

Module VectorSlice.
  (** [elements] are those of [whole] from [start] on that belong to the slice. *)
  Inductive t (A : Type) := make (whole : vector A) (start : Z) (elements : list A).
  Arguments make {A} whole start elements.

  #[global] Instance inhabited_slice {A} : Inhabited (t A) | 1 := make (vector_of_list []) 0 [].

  #[global] Instance encode_slice {A} (each : Encode A) : Encode (t A) | 1 := fun s =>
    let (whole, start, l) := s in
    Datum.Pair (Datum.Pair (encode_vector each whole) (Datum.Whole start)) (encode_list each l).
  #[global] Instance decode_slice {A} (each : Decode A) : Decode (t A) | 1 := fun d =>
    match d with
    | Datum.Pair (Datum.Pair whole (Datum.Whole start)) l =>
        make (decode_vector each whole) start (decode_list each l)
    | _ => inhabitant
    end.

  Section Elements.
    Context {A : Type}.
    Implicit Type s : t A.

    Definition elements s : list A := let (_, _, l) := s in l.
    Definition length s : Z := List.length (elements s).
    Definition sub `{Inhabited A} '((s, i) : t A * Z) : A := List.nth (elements s, i).
    Definition full (v : vector A) : t A := make v 0 (list_of_vector v).
    Definition base s : vector A * Z * Z := let (whole, start, _) := s in (whole, start, length s).
    Definition isEmpty s : bool := List.null (elements s).
    Definition getItem s : option (A * t A) :=
      let (whole, start, l) := s in
      match l with [] => None | x :: rest => Some (x, make whole (start + 1) rest) end.

    Definition subslice_exn '((s, i, n) : t A * Z * option Z) : outcome (t A) :=
      let (whole, start, l) := s in
      let n := Option.getOpt (n, length s - i) in
      if (0 <=? i) && (0 <=? n) && (i + n <=? length s)
      then Returns (make whole (start + i) (firstn (Z.to_nat n) (skipn (Z.to_nat i) l)))
      else Raises Subscript.
    Definition slice_exn '((v, i, n) : vector A * Z * option Z) := subslice_exn (full v, i, n).
    Definition subslice p : t A := value_of (subslice_exn p).
    Definition slice p : t A := value_of (slice_exn p).

    Definition concat (l : list (t A)) : vector A := vector_of_list (flat_map elements l).
    Definition vector s : vector A := vector_of_list (elements s).
    Definition appi f s : unit := Vector.appi f (vector s).
    Definition app f s : unit := Vector.app f (vector s).
    Definition mapi {B} (f : Z * A -> B) s := Vector.mapi f (vector s).
    Definition map {B} (f : A -> B) s := Vector.map f (vector s).
    Definition foldli {B} f (init : B) s : B := Vector.foldli f init (vector s).
    Definition foldri {B} f (init : B) s : B := Vector.foldri f init (vector s).
    Definition foldl {B} f (init : B) s : B := Vector.foldl f init (vector s).
    Definition foldr {B} f (init : B) s : B := Vector.foldr f init (vector s).
    Definition findi p s := Vector.findi p (vector s).
    Definition find p s := Vector.find p (vector s).
    Definition existsb p s : bool := Vector.existsb p (vector s).
    Definition all p s : bool := Vector.all p (vector s).
    Definition collate compare '((a, b) : t A * t A) := Vector.collate compare (vector a, vector b).

    Definition sub_exn '((s, i) : t A * Z) := nth_exn (elements s, i).
    Definition appi_exn f s := Vector_appi_exn f (vector s).
    Definition app_exn f s := Vector_app_exn f (vector s).
    Definition mapi_exn {B} (f : Z * A -> outcome B) s := Vector_mapi_exn f (vector s).
    Definition map_exn {B} (f : A -> outcome B) s := Vector_map_exn f (vector s).
    Definition foldli_exn {B} f (init : B) s := Vector_foldli_exn f init (vector s).
    Definition foldri_exn {B} f (init : B) s := Vector_foldri_exn f init (vector s).
    Definition foldl_exn {B} f (init : B) s := Vector_foldl_exn f init (vector s).
    Definition foldr_exn {B} f (init : B) s := Vector_foldr_exn f init (vector s).
    Definition findi_exn p s := Vector_findi_exn p (vector s).
    Definition find_exn p s := Vector_find_exn p (vector s).
    Definition existsb_exn p s := Vector_existsb_exn p (vector s).
    Definition all_exn p s := Vector_all_exn p (vector s).
    Definition collate_exn compare '((a, b) : t A * t A) :=
      Vector_collate_exn compare (vector a, vector b).
  End Elements.

  (** The induction hypotheses for a datatype that is nested in a slice; see Derive.v. *)
  Definition slice_all {A} (P : A -> Prop) (s : t A) : Prop := Forall P (elements s).
  Definition slice_all_intro {A} (P : A -> Prop) (each : forall x, P x) s : slice_all P s :=
    let (_, _, l) return slice_all P s := s in Forall_intro P each l.
  Definition slice_every {A} (P : A -> Prop) (s : t A) : Prop :=
    let (_, _, l) := s in list_every P l.
  Definition slice_every_intro {A} (P : A -> Prop) (each : forall x, P x) s : slice_every P s :=
    let (_, _, l) return slice_every P s := s in list_every_intro P each l.
End VectorSlice.

(** What the vectors and slices over one type of element have alike. *)
Module Monomorphic.
  (** A [t] is read as a vector, and a map over it gives an [image]. *)
  Module Type View.
    Parameter Inline elem t image : Type.
    Parameter Inline toVector : t -> vector elem.
    Parameter Inline ofVector : vector elem -> image.
    Parameter Inline some_elem : Inhabited elem.
  End View.

  Module Operations (Import V : View).
    Definition length s : Z := Vector.length (toVector s).
    Definition sub '((s, i) : t * Z) : elem := @Vector.sub elem some_elem (toVector s, i).
    Definition concat (l : list t) : image := ofVector (Vector.concat (map toVector l)).
    Definition appi f s : unit := Vector.appi f (toVector s).
    Definition app f s : unit := Vector.app f (toVector s).
    Definition mapi f s : image := ofVector (Vector.mapi f (toVector s)).
    Definition map f s : image := ofVector (Vector.map f (toVector s)).
    Definition foldli {B} f (init : B) s : B := Vector.foldli f init (toVector s).
    Definition foldri {B} f (init : B) s : B := Vector.foldri f init (toVector s).
    Definition foldl {B} f (init : B) s : B := Vector.foldl f init (toVector s).
    Definition foldr {B} f (init : B) s : B := Vector.foldr f init (toVector s).
    Definition findi p s := Vector.findi p (toVector s).
    Definition find p s := Vector.find p (toVector s).
    Definition existsb p s : bool := Vector.existsb p (toVector s).
    Definition all p s : bool := Vector.all p (toVector s).
    Definition collate compare '((a, b) : t * t) := Vector.collate compare (toVector a, toVector b).

    Definition sub_exn '((s, i) : t * Z) := Vector_sub_exn (toVector s, i).
    Definition appi_exn f s := Vector_appi_exn f (toVector s).
    Definition app_exn f s := Vector_app_exn f (toVector s).
    Definition mapi_exn f s := let* v := Vector_mapi_exn f (toVector s) in Returns (ofVector v).
    Definition map_exn f s := let* v := Vector_map_exn f (toVector s) in Returns (ofVector v).
    Definition foldli_exn {B} f (init : B) s := Vector_foldli_exn f init (toVector s).
    Definition foldri_exn {B} f (init : B) s := Vector_foldri_exn f init (toVector s).
    Definition foldl_exn {B} f (init : B) s := Vector_foldl_exn f init (toVector s).
    Definition foldr_exn {B} f (init : B) s := Vector_foldr_exn f init (toVector s).
    Definition findi_exn p s := Vector_findi_exn p (toVector s).
    Definition find_exn p s := Vector_find_exn p (toVector s).
    Definition existsb_exn p s := Vector_existsb_exn p (toVector s).
    Definition all_exn p s := Vector_all_exn p (toVector s).
    Definition collate_exn compare '((a, b) : t * t) :=
      Vector_collate_exn compare (toVector a, toVector b).
  End Operations.

  Module Bytes.
    Definition elem := word8.
    Definition t := vector word8.
    Definition image := vector word8.
    Definition toVector (v : vector word8) := v.
    Definition ofVector (v : vector word8) := v.
    Definition some_elem : Inhabited word8 := _.
  End Bytes.

  Module ByteSlices.
    Definition elem := word8.
    Definition t := VectorSlice.t word8.
    Definition image := vector word8.
    Definition toVector (s : VectorSlice.t word8) := VectorSlice.vector s.
    Definition ofVector (v : vector word8) := v.
    Definition some_elem : Inhabited word8 := _.
  End ByteSlices.

  Module CharSlices.
    Definition elem := ascii.
    Definition t := Substring.t.
    Definition image := string.
    Definition toVector (s : Substring.t) := Vector.fromList (Substring.explode s).
    Definition ofVector := CharVector.ofVector.
    Definition some_elem : Inhabited ascii := _.
  End CharSlices.
End Monomorphic.

Module Word8Vector.
  Include Monomorphic.Operations Monomorphic.Bytes.

  Definition maxLen : Z := Vector.maxLen.
  Definition fromList := @Vector.fromList word8.
  Definition toList := @Vector.toList word8.
  Definition append := @Vector.append word8.
  Definition prepend := @Vector.prepend word8.
  Definition tabulate := @Vector.tabulate word8.
  Definition update := @Vector.update word8.
  Definition tabulate_exn := @Vector_tabulate_exn word8.
  Definition update_exn := @Vector_update_exn word8.
End Word8Vector.

Module Word8VectorSlice.
  Include Monomorphic.Operations Monomorphic.ByteSlices.

  Definition full := @VectorSlice.full word8.
  Definition slice := @VectorSlice.slice word8.
  Definition subslice := @VectorSlice.subslice word8.
  Definition base := @VectorSlice.base word8.
  Definition vector := @VectorSlice.vector word8.
  Definition isEmpty := @VectorSlice.isEmpty word8.
  Definition getItem := @VectorSlice.getItem word8.
  Definition slice_exn := @VectorSlice.slice_exn word8.
  Definition subslice_exn := @VectorSlice.subslice_exn word8.
End Word8VectorSlice.

Module CharVectorSlice.
  Include Monomorphic.Operations Monomorphic.CharSlices.

  Definition full := Substring.full.
  Definition slice := Substring.extract.
  Definition subslice := Substring.slice.
  Definition base := Substring.base.
  Definition vector := Substring.string.
  Definition isEmpty := Substring.isEmpty.
  Definition getItem := Substring.getc.
  Definition slice_exn := Substring_extract_exn.
  Definition subslice_exn := Substring_slice_exn.
End CharVectorSlice.

Module Byte.
  Definition byteToChar (b : word8) : ascii := Scanning.of_code (Word8.toInt b).
  Definition charToByte (c : ascii) : word8 := Word8.fromInt (Char.ord c).
  Definition bytesToString (v : vector word8) : string :=
    CharVector.ofVector (Vector.map byteToChar v).
  Definition stringToBytes (s : string) : vector word8 :=
    Vector.map charToByte (CharVector.toVector s).
  Definition unpackStringVec (s : VectorSlice.t word8) : string :=
    bytesToString (VectorSlice.vector s).
End Byte.
