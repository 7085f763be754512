(** State that outlives a call. A ref or an array is an address in a [store], so a datatype may
    recurse through one. The store holds each value as a [Datum.t], as an exception does. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Lia ZifyBool Bool Ascii String List.
From SmlToCoq Require Import Types Failure Equality Exceptions Handlers ArrayTrees.
From SmlToCoq Require Import Basis.Lists Basis.Arrays.

Local Open Scope Z_scope.

Module Store.
  Inductive ref (A : Type) : Set := at_address (address : positive).
  Inductive array (A : Type) : Set := array_at (address : positive) (length : Z).
  Inductive slice (A : Type) : Set := slice_of (whole : array A) (start length : Z).
  Inductive array2 (A : Type) : Set := array2_of (rows columns : Z) (cells : array A).
  Arguments at_address {A} address.
  Arguments array_at {A} address length.
  Arguments slice_of {A} whole start length.
  Arguments array2_of {A} rows columns cells.

  Record store := make
    { unused : positive;
      refs : ArrayTree.t Datum.t;
      arrays : ArrayTree.t (ArrayTree.t Datum.t) }.

  Definition empty : store :=
    make 1 (ArrayTree.One Datum.Nothing) (ArrayTree.One (ArrayTree.One Datum.Nothing)).

  (** * Computations *)

  (** The store comes back with an exception too, so a write before a [raise] stays made. This is a
      record because Equations cannot use a measure where the result is a function. *)
  Record stateful (A : Type) := acting { act : store -> outcome A * store }.
  Arguments acting {A} act.
  Arguments act {A} !_ _ /.

  Definition lift {A} (o : outcome A) : stateful A := acting (fun s => (o, s)).
  Definition returns {A} (x : A) : stateful A := acting (fun s => (Returns x, s)).
  Definition raises {A} (e : exn) : stateful A := acting (fun s => (Raises e, s)).
  Definition bind {A B} (first : stateful A) (rest : A -> stateful B) : stateful B := acting (fun s =>
    match act first s with (Returns x, s) => act (rest x) s | (Raises e, s) => (Raises e, s) end).
  Definition handle {A} (body : stateful A) (handler : exn -> stateful A) : stateful A := acting (fun s =>
    match act body s with (Returns x, s) => (Returns x, s) | (Raises e, s) => act (handler e) s end).
  Definition attempt {A} (body : stateful A) : stateful (outcome A) := acting (fun s =>
    let (o, s) := act body s in (Returns o, s)).

  Definition result {A} (m : stateful A) (s : store) : outcome A := fst (act m s).
  Definition after {A} (m : stateful A) (s : store) : store := snd (act m s).
  Definition value {A} `{Inhabited A} (m : stateful A) (s : store) : A := value_of (result m s).
  Definition run {A} (m : stateful A) : outcome A := result m empty.

  (** * Refs *)

  Definition address {A} (r : ref A) : positive := let (a) := r in a.
  Definition contents {A} `{Decode A} (r : ref A) (s : store) : A :=
    decode (ArrayTree.find (address r) (refs s)).
  Definition written {A} `{Encode A} (r : ref A) (x : A) (s : store) : store :=
    let (next, refs, arrays) := s in make next (ArrayTree.add (address r) (encode x) refs) arrays.
  (** The store in which one more address is in use. *)
  Definition grown (s : store) : store :=
    let (next, refs, arrays) := s in make (Pos.succ next) refs arrays.

  (** Whether the store has made the ref, so that a new one is another. *)
  Definition has {A} (s : store) (r : ref A) : bool := Pos.ltb (address r) (unused s).

  Definition read {A} `{Decode A} (r : ref A) : stateful A :=
    acting (fun s => (Returns (contents r s), s)).
  Definition write {A} `{Encode A} (r : ref A) (x : A) : stateful unit :=
    acting (fun s => (Returns tt, written r x s)).
  Definition allocate {A} `{Encode A} (x : A) : stateful (ref A) :=
    acting (fun s => let r := at_address (unused s) in (Returns r, written r x (grown s))).
  Definition assign {A} `{Encode A} '((r, x) : ref A * A) : stateful unit := write r x.

  (** * Arrays *)

  Section Arrays.
    Context {A : Type}.
    Implicit Type a : array A.
    Implicit Type s : store.

    Definition location a : positive := let (at_, _) := a in at_.
    Definition size a : Z := let (_, n) := a in Z.max 0 n.

    Definition has_array s a : bool := Pos.ltb (location a) (unused s).

    Let tree a s := ArrayTree.find (location a) (arrays s).
    Let with_tree a e s :=
      let (next, refs, arrays) := s in make next refs (ArrayTree.add (location a) e arrays).

    (** The element at an index that is in range, and the store with another one there. *)
    Definition element `{Decode A} a (i : Z) s : A :=
      decode (ArrayTree.get (Z.to_pos (size a)) (tree a s) (Z.to_pos (Z.succ i))).
    Definition updated `{Encode A} a (i : Z) (x : A) s : store :=
      with_tree a (ArrayTree.set (Z.to_pos (size a)) (tree a s) (Z.to_pos (Z.succ i)) (encode x)) s.

    Definition elements `{Decode A} a s : ArrayTree.array A :=
      Array.tabulate (size a, fun i => element a i s).
    (** The store in which [a] has the elements of a plain array of its length. *)
    Definition filled `{Encode A} a (xs : ArrayTree.array A) s : store :=
      match xs with
      | ArrayTree.filled n e =>
          with_tree a (ArrayTree.build n (fun j => encode (ArrayTree.get n e j))) s
      | _ => s
      end.
    (** The store in which each element of [a] is [x]. *)
    Definition cleared `{Encode A} a (x : A) s : store := with_tree a (ArrayTree.One (encode x)) s.
  End Arrays.

  (** * Instances *)

  #[global] Instance inhabited_store : Inhabited store | 1 := empty.
  #[global] Instance inhabited_stateful {A} : Inhabited (stateful A) | 1 := raises Match.
  #[global] Instance inhabited_ref {A} : Inhabited (ref A) | 1 := at_address 1.
  #[global] Instance inhabited_array {A} : Inhabited (array A) | 1 := array_at 1 0.
  #[global] Instance inhabited_slice {A} : Inhabited (slice A) | 1 := slice_of inhabitant 0 0.
  #[global] Instance inhabited_array2 {A} : Inhabited (array2 A) | 1 := array2_of 0 0 inhabitant.

  #[global] Instance eq_ref {A} : Eq (ref A) | 1 := fun r q => Pos.eqb (address r) (address q).
  #[global] Instance eq_array {A} : Eq (array A) | 1 :=
    fun '(array_at a n) '(array_at b m) => Pos.eqb a b && Z.eqb n m.
  #[global] Instance eq_array2 {A} : Eq (array2 A) | 1 :=
    fun '(array2_of i j a) '(array2_of k l b) => eqb (i, j, a) (k, l, b).

  #[global] Instance reflects_ref {A} : EqReflects (ref A) | 1.
  Proof. intros [a] [b]; cbv [eqb eq_ref address]; rewrite Pos.eqb_eq; split; congruence. Qed.
  #[global] Instance reflects_array {A} : EqReflects (array A) | 1.
  Proof.
    intros [a n] [b m]; cbv [eqb eq_array]; rewrite andb_true_iff, Pos.eqb_eq, Z.eqb_eq.
    intuition congruence.
  Qed.
  #[global] Instance reflects_array2 {A} : EqReflects (array2 A) | 1.
  Proof.
    intros [i j a] [k l b]; change (Z.eqb i k && Z.eqb j l && eqb a b = true <-> array2_of i j a = array2_of k l b).
    rewrite !andb_true_iff, !Z.eqb_eq, (eqb_eq a b); intuition congruence.
  Qed.

  #[global] Instance encode_ref {A} : Encode (ref A) | 1 := fun r => Datum.Whole (Z.pos (address r)).
  #[global] Instance decode_ref {A} : Decode (ref A) | 1 := fun d => at_address (Z.to_pos (decode d)).
  #[global] Instance encode_array {A} : Encode (array A) | 1 :=
    fun '(array_at a n) => encode (Z.pos a, n).
  #[global] Instance decode_array {A} : Decode (array A) | 1 :=
    fun d => let (a, n) := decode d : Z * Z in array_at (Z.to_pos a) n.
  #[global] Instance encode_slice {A} : Encode (slice A) | 1 :=
    fun '(slice_of a i n) => encode (a, i, n).
  #[global] Instance decode_slice {A} : Decode (slice A) | 1 :=
    fun d => let '(a, i, n) := decode d : array A * Z * Z in slice_of a i n.
  #[global] Instance encode_array2 {A} : Encode (array2 A) | 1 :=
    fun '(array2_of i j a) => encode (i, j, a).
  #[global] Instance decode_array2 {A} : Decode (array2 A) | 1 :=
    fun d => let '(i, j, a) := decode d : Z * Z * array A in array2_of i j a.
End Store.

Export Store(ref, store, stateful, returns, raises, allocate, read, write).

(** [m s] is the outcome of [m] in the store [s], with the store that it leaves. *)
Coercion Store.act : stateful >-> Funclass.

Notation "'let!' x := first 'in' rest" := (Store.bind first (fun x => rest))
  (at level 200, x binder, right associativity,
   format "'[v' 'let!'  x  :=  first  'in' '/' rest ']'").
