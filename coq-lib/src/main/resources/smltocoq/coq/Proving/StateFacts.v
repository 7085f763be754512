(** Reading what was written, in the store and in arrays, and the step of [sml_simpl] that uses it. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Bool Ascii String List Lia ZifyBool.
From SmlToCoq Require Import Types Failure Equality Exceptions Handlers ArrayTrees.
From SmlToCoq Require Import Basis.Lists Basis.Substrings Basis.SizedNumbers.
From SmlToCoq Require Import Basis.Arrays Basis.State Basis.Stateful.

Local Open Scope Z_scope.

Module Store.
  (** * Values that come back from the store as they went in *)

  Class Faithful (A : Type) `{Encode A} `{Decode A} : Prop :=
    decode_encode : forall x : A, decode (encode x) = x.

  #[global] Instance faithful_Z : Faithful Z := fun _ => eq_refl.
  #[global] Instance faithful_float : Faithful float := fun _ => eq_refl.
  #[global] Instance faithful_string : Faithful string := fun _ => eq_refl.
  #[global] Instance faithful_ascii : Faithful ascii := fun _ => eq_refl.
  #[global] Instance faithful_unit : Faithful unit. Proof. now intros []. Qed.
  #[global] Instance faithful_bool : Faithful bool. Proof. now intros []. Qed.
  #[global] Instance faithful_order : Faithful order. Proof. now intros []. Qed.
  #[global] Instance faithful_exn : Faithful exn. Proof. now intros []. Qed.
  #[global] Instance faithful_unsigned {bits} : Faithful (unsigned bits). Proof. now intros []. Qed.
  #[global] Instance faithful_signed {bits} : Faithful (Signed.t bits). Proof. now intros []. Qed.
  #[global] Instance faithful_substring : Faithful Substring.t.
  Proof. intros [s i l]; exact (f_equal (Substring.make s i) (list_ascii_of_string_of_list_ascii l)). Qed.
  #[global] Instance faithful_ref {A} : Faithful (ref A). Proof. now intros []. Qed.
  #[global] Instance faithful_array {A} : Faithful (Store.array A). Proof. now intros []. Qed.
  #[global] Instance faithful_slice {A} : Faithful (Store.slice A). Proof. now intros [[]]. Qed.
  #[global] Instance faithful_array2 {A} : Faithful (Store.array2 A). Proof. now intros [? ? []]. Qed.

  (** These are transparent, so that the guard check accepts a datatype that is nested in them. *)
  #[global] Instance faithful_list {A} `{each : Faithful A} : Faithful (list A) :=
    fix go l :=
      match l return decode (encode l) = l with
      | nil => eq_refl
      | x :: rest => f_equal2 cons (each x) (go rest)
      end.
  #[global] Instance faithful_option {A} `{each : Faithful A} : Faithful (option A) := fun o =>
    match o return decode (encode o) = o with Some x => f_equal Some (each x) | None => eq_refl end.
  #[global] Instance faithful_vector {A} `{each : Faithful A} : Faithful (vector A) := fun v =>
    let (l) return decode (encode v) = v := v in f_equal vector_of_list (faithful_list l).
  #[global] Instance faithful_prod {A B} `{first : Faithful A} `{second : Faithful B} :
      Faithful (A * B) := fun p =>
    let (a, b) return decode (encode p) = p := p in f_equal2 pair (first a) (second b).

  (** Marks a type of the program whose instance is being derived. *)
  Definition deriving (T : Type) := True.

  Definition equal_calls {A B} {f g : A -> B} {x y} (first : f = g) (second : x = y) : f x = g y :=
    match first, second with eq_refl, eq_refl => eq_refl end.

  (** The proof for a constructor that is applied to variables. *)
  Ltac faithful_at built :=
    lazymatch built with
    | ?C ?a =>
        lazymatch type of a with
        | Set => constr:(@eq_refl _ built)
        | Type => constr:(@eq_refl _ built)
        | _ => let rest := faithful_at C in constr:(equal_calls rest (decode_encode a))
        end
    | _ => constr:(@eq_refl _ built)
    end.

  Ltac faithful_by_cases :=
    let x := fresh in
    intros x; destruct x;
    lazymatch goal with |- _ = ?built => let proof := faithful_at built in exact proof end.

  #[global] Hint Extern 5 (Faithful ?T) =>
    assert_fails (has_evar T);
    lazymatch goal with
    | _ : deriving T |- _ => fail
    | |- ?class =>
        let go := fresh "go" in
        pose proof (I : deriving T); red;
        first [ solve [ faithful_by_cases ] | fix go 1; pose (go : class); faithful_by_cases ]
    end : typeclass_instances.

  (** * Refs *)

  Lemma contents_written_same {A} `{Faithful A} (r : ref A) x s :
    Store.contents r (Store.written r x s) = x.
  Proof. destruct s; unfold Store.contents; cbn; rewrite ArrayTree.find_add_same; apply decode_encode. Qed.

  (** The two refs may be of different types. *)
  Lemma contents_written_apart {A B} `{Encode A} `{Decode B} (r : ref A) (q : ref B) x s :
    Store.address r <> Store.address q -> Store.contents q (Store.written r x s) = Store.contents q s.
  Proof. destruct s; unfold Store.contents; cbn; intro; now rewrite ArrayTree.find_add_other. Qed.

  Lemma address_apart {A} (r q : ref A) : r <> q -> Store.address r <> Store.address q.
  Proof. destruct r, q; cbn; congruence. Qed.

  Lemma contents_written_other {A} `{Encode A} `{Decode A} (r q : ref A) x s :
    r <> q -> Store.contents q (Store.written r x s) = Store.contents q s.
  Proof. intro; now apply contents_written_apart, address_apart. Qed.

  Lemma contents_written {A} `{Faithful A} (r q : ref A) x s :
    Store.contents q (Store.written r x s) = if eqb r q then x else Store.contents q s.
  Proof.
    destruct (eqb r q) eqn:same.
    - apply (eqb_eq r q) in same; subst; apply contents_written_same.
    - apply contents_written_other; intros equal; apply (eqb_eq r q) in equal; congruence.
  Qed.

  Lemma contents_grown {A} `{Decode A} (r : ref A) s : Store.contents r (Store.grown s) = Store.contents r s.
  Proof. now destruct s. Qed.
  Lemma unused_grown s : Store.unused (Store.grown s) = Pos.succ (Store.unused s).
  Proof. now destruct s. Qed.
  Lemma unused_written {A} `{Encode A} (r : ref A) x s : Store.unused (Store.written r x s) = Store.unused s.
  Proof. now destruct s. Qed.

  (** * Arrays *)

  Lemma element_updated_same {A} `{Faithful A} (a : Store.array A) i x s :
    Store.element a i (Store.updated a i x s) = x.
  Proof.
    destruct s; unfold Store.element, Store.updated; cbn [Store.arrays].
    rewrite ArrayTree.find_add_same, ArrayTree.get_set_same; apply decode_encode.
  Qed.

  Lemma element_updated_other {A} `{Encode A} `{Decode A} (a : Store.array A) i j x s :
    0 <= i < Store.size a -> 0 <= j < Store.size a -> i <> j ->
    Store.element a j (Store.updated a i x s) = Store.element a j s.
  Proof.
    destruct s; unfold Store.element, Store.updated; cbn [Store.arrays]; intros.
    now rewrite ArrayTree.find_add_same, ArrayTree.get_set_other by lia.
  Qed.

  Lemma element_updated {A} `{Faithful A} (a : Store.array A) i j x s :
    0 <= i < Store.size a -> 0 <= j < Store.size a ->
    Store.element a j (Store.updated a i x s) = if Z.eqb i j then x else Store.element a j s.
  Proof.
    intros; destruct (Z.eqb_spec i j); [subst; apply element_updated_same | now apply element_updated_other].
  Qed.

  Lemma element_updated_apart {A B} `{Encode A} `{Decode B} (a : Store.array A) (b : Store.array B) i j x s :
    Store.location a <> Store.location b -> Store.element b j (Store.updated a i x s) = Store.element b j s.
  Proof.
    destruct s; unfold Store.element, Store.updated; cbn [Store.arrays]; intro.
    now rewrite ArrayTree.find_add_other.
  Qed.

  Lemma element_cleared {A} `{Faithful A} (a : Store.array A) i x s :
    Store.element a i (Store.cleared a x s) = x.
  Proof.
    destruct s; unfold Store.element, Store.cleared; cbn [Store.arrays]; rewrite ArrayTree.find_add_same.
    rewrite <- (decode_encode x) at 2; f_equal; symmetry.
    now apply (ArrayTree.every_get (eq (encode x))).
  Qed.

  Lemma element_cleared_apart {A B} `{Encode A} `{Decode B} (a : Store.array A) (b : Store.array B) j x s :
    Store.location a <> Store.location b -> Store.element b j (Store.cleared a x s) = Store.element b j s.
  Proof.
    destruct s; unfold Store.element, Store.cleared; cbn [Store.arrays]; intro.
    now rewrite ArrayTree.find_add_other.
  Qed.

  Lemma element_written {A B} `{Encode A} `{Decode B} (r : ref A) (a : Store.array B) i x s :
    Store.element a i (Store.written r x s) = Store.element a i s.
  Proof. now destruct s. Qed.
  Lemma element_grown {A} `{Decode A} (a : Store.array A) i s :
    Store.element a i (Store.grown s) = Store.element a i s.
  Proof. now destruct s. Qed.
  Lemma contents_updated {A B} `{Encode A} `{Decode B} (a : Store.array A) (r : ref B) i x s :
    Store.contents r (Store.updated a i x s) = Store.contents r s.
  Proof. now destruct s. Qed.
  Lemma contents_cleared {A B} `{Encode A} `{Decode B} (a : Store.array A) (r : ref B) x s :
    Store.contents r (Store.cleared a x s) = Store.contents r s.
  Proof. now destruct s. Qed.
  Lemma unused_updated {A} `{Encode A} (a : Store.array A) i x s :
    Store.unused (Store.updated a i x s) = Store.unused s.
  Proof. now destruct s. Qed.
  Lemma unused_cleared {A} `{Encode A} (a : Store.array A) x s :
    Store.unused (Store.cleared a x s) = Store.unused s.
  Proof. now destruct s. Qed.
  Lemma size_nonneg {A} (a : Store.array A) : 0 <= Store.size a.
  Proof. destruct a; cbn; lia. Qed.
End Store.

Local Ltac apart :=
  first
    [ assumption
    | apply Store.address_apart; congruence
    | cbn [Store.address Store.location]; lia
    | congruence
    | lazymatch goal with
      | |- ?a <> ?b =>
          assert_fails (idtac; match constr:((a, b)) with context [?x] => is_var x end);
          vm_compute; discriminate
      end ].

Local Ltac inside :=
  rewrite ?@Array.length_update, ?@Array.length_array, ?@Array2.nRows_update, ?@Array2.nCols_update; lia.

Local Ltac not_negative size fact :=
  lazymatch goal with _ : 0 <= size |- _ => fail | _ => pose proof (fact : 0 <= size) end.

(** Decides one of the tests that an operation on a stored array makes. *)
Local Ltac known test :=
  let holds := fresh in
  assert (holds : test = true) by (cbv [Array.isSize Array.maxLen Vector.maxLen]; lia);
  rewrite holds in *; clear holds.

Local Ltac array_step_in t :=
  match t with
  | context [Array.length (?f ?x)] =>
      progress rewrite ?@Array.length_update, ?@Array.length_array, ?@Array.length_tabulate,
        ?@Array.length_fromList, ?@Array.length_fromVector, ?@Array.length_copy, ?@Array.length_copyVec,
        ?@Array.length_modify, ?@Array.length_modifyi in *
  | context [Array.sub (Array.update (?a, ?i, ?x), ?j)] =>
      first [ constr_eq i j; rewrite (Array.sub_update_same a i x) in * by inside
            | rewrite (Array.sub_update_other a i j x) in * by lia
            | rewrite (Array.sub_update a i j x) in * by inside ]
  | context [Array.sub (Array.array (?n, ?x), ?i)] => rewrite (Array.sub_array n x i) in * by lia
  | context [Array.sub (Array.tabulate (?n, ?f), ?i)] => rewrite (Array.sub_tabulate n f i) in * by lia
  | context [Array.sub (Array.modify ?f ?a, ?i)] => rewrite (Array.sub_modify f a i) in * by inside
  | context [Array.sub (Array.modifyi ?f ?a, ?i)] => rewrite (Array.sub_modifyi f a i) in * by inside
  | context [Array.sub (Array.fromList ?l, ?i)] => rewrite (Array.sub_fromList l i) in *
  | context [Array.toList (Array.fromList ?l)] => rewrite (Array.toList_fromList l) in *
  | context [Z.of_nat (Datatypes.length (Array.toList ?a))] => rewrite (Array.length_toList a) in *
  | context [@Array.foldl] => progress unfold Array.foldl in *
  | context [@Array.foldr] => progress unfold Array.foldr in *
  | context [Array.sub_exn (?a, ?i)] => rewrite (Array.sub_returns a i) in * by inside
  | context [Array.update_exn (?a, ?i, ?x)] => rewrite (Array.update_returns a i x) in * by inside
  | context [Array.length ?a] => is_var a; not_negative (Array.length a) (Array.length_nonneg a)
  | context [Array2.nRows (?f ?x)] => progress rewrite ?@Array2.nRows_update, ?@Array2.nRows_array in *
  | context [Array2.nCols (?f ?x)] => progress rewrite ?@Array2.nCols_update, ?@Array2.nCols_array in *
  | context [Array2.sub (Array2.update (?m, ?i, ?j, ?x), ?i, ?j)] =>
      rewrite (Array2.sub_update_same m i j x) in * by inside
  | context [Array2.sub (Array2.update (?m, ?i, ?j, ?x), ?k, ?l)] =>
      rewrite (Array2.sub_update_other m i j k l x) in * by lia
  | context [Array2.sub (Array2.array (?r, ?c, ?x), ?i, ?j)] =>
      rewrite (Array2.sub_array r c x i j) in * by lia
  end.

Local Ltac store_step_in t :=
  match t with
  | _ =>
      progress (cbv beta iota delta
                  [ Store.act Store.result Store.after Store.value Store.run Store.bind Store.handle
                    Store.attempt Store.lift Store.assign returns raises read write allocate
                    Store.Array.sub Store.Array.update Store.Array.length Store.Array.array
                    Store.has Store.has_array ] in * )
  | context [Store.contents ?r (Store.written ?r ?x ?s)] =>
      rewrite (Store.contents_written_same r x s) in *
  | context [Store.contents ?q (Store.written ?r ?x ?s)] =>
      rewrite (Store.contents_written_apart r q x s) in * by apart
  | context [Store.element ?a ?i (Store.updated ?a ?i ?x ?s)] =>
      rewrite (Store.element_updated_same a i x s) in *
  | context [Store.element ?a ?j (Store.updated ?a ?i ?x ?s)] =>
      rewrite (Store.element_updated_other a i j x s) in * by lia
  | context [Store.element ?b ?j (Store.updated ?a ?i ?x ?s)] =>
      rewrite (Store.element_updated_apart a b i j x s) in * by apart
  | _ =>
      progress rewrite ?@Store.contents_grown, ?@Store.contents_updated, ?@Store.contents_cleared,
        ?@Store.element_written, ?@Store.element_grown, ?Store.unused_grown, ?@Store.unused_written,
        ?@Store.unused_updated, ?@Store.unused_cleared in *
  | context [Store.address (Store.at_address _)] => progress cbn [Store.address] in *
  | context [Store.size (Store.array_at _ _)] => progress cbn [Store.size] in *
  | context [(Z.leb 0 ?i && Z.ltb ?i ?n)%bool] => known (Z.leb 0 i && Z.ltb i n)%bool
  | context [Array.isSize ?n] => known (Array.isSize n)
  | context [Store.contents ?q (Store.written ?r ?x ?s)] => rewrite (Store.contents_written r q x s) in *
  | context [Store.element ?a ?j (Store.updated ?a ?i ?x ?s)] =>
      rewrite (Store.element_updated a i j x s) in * by lia
  | context [Store.element ?a ?i (Store.cleared ?a ?x ?s)] => rewrite (Store.element_cleared a i x s) in *
  | context [Store.element ?b ?j (Store.cleared ?a ?x ?s)] =>
      rewrite (Store.element_cleared_apart a b j x s) in * by apart
  end.

(** One step on arrays or the store. It fails at once on a goal that has neither. *)
Ltac state_step :=
  let step_in t :=
    first
      [ lazymatch t with
        | context [@ArrayTree.array] => idtac
        | context [@Array.length] => idtac
        | context [@Array.toList] => idtac
        | context [@Array2.t] => idtac
        | context [@Array2.nRows] => idtac
        | context [@Array2.nCols] => idtac
        end;
        array_step_in t
      | lazymatch t with
        | context [store] => idtac
        | context [@Store.contents] => idtac
        | context [@Store.element] => idtac
        | context [@Store.has] => idtac
        | context [@Store.has_array] => idtac
        | context [@Store.address] => idtac
        | context [@Store.bind] => idtac
        | context [@Store.result] => idtac
        | context [@Store.after] => idtac
        | context [@Store.value] => idtac
        | context [@Store.run] => idtac
        end;
        store_step_in t ] in
  match goal with |- ?G => step_in G | _ : ?T |- _ => step_in T end.

(** Unfolding one of these would run the program up to its declaration. *)
Ltac is_made_in_store c :=
  let T := type of c in
  lazymatch T with store => idtac | ref _ => idtac | Store.array _ => idtac | Store.array2 _ => idtac end.
