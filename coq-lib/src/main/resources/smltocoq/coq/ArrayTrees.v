(** What a persistent array is made of. Reading and writing take logarithmic time.

    The size decides the shape, so computed arrays with the same elements are equal. Yet any tree
    can be read at any size, so no lemma needs an invariant, and a datatype can be nested in one. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinPos Lia.

Module ArrayTree.
  Local Open Scope positive_scope.

  (** A tree of size 1, 2k or 2k+1. Its places count from 1, and alternate between the branches. *)
  Inductive t (A : Type) := One (x : A) | Two (l r : t A) | Three (x : A) (l r : t A).
  Arguments One {A} x.
  Arguments Two {A} l r.
  Arguments Three {A} x l r.

  Inductive array (A : Type) := empty | filled (size : positive) (elements : t A).
  Arguments empty {A}.
  Arguments filled {A} size elements.

  Section Trees.
    Context {A : Type}.
    Implicit Type e : t A.

    Fixpoint top e : A := match e with One x | Three x _ _ => x | Two l _ => top l end.
    Definition left e : t A := match e with One _ => e | Two l _ | Three _ l _ => l end.
    Definition right e : t A := match e with One _ => e | Two _ r | Three _ _ r => r end.

    Fixpoint get (n : positive) e (i : positive) : A :=
      match n, i with
      | 1, _ | _~1, 1 => top e
      | k~1, j~0 => get k (left e) j
      | k~1, j~1 | k~0, j~0 => get k (right e) j
      | k~0, j~1 => get k (left e) (Pos.succ j)
      | k~0, 1 => get k (left e) 1
      end.

    Fixpoint set (n : positive) e (i : positive) (x : A) : t A :=
      match n, i with
      | 1, _ => One x
      | _~1, 1 => Three x (left e) (right e)
      | k~1, j~0 => Three (top e) (set k (left e) j x) (right e)
      | k~1, j~1 => Three (top e) (left e) (set k (right e) j x)
      | k~0, j~0 => Two (left e) (set k (right e) j x)
      | k~0, j~1 => Two (set k (left e) (Pos.succ j) x) (right e)
      | k~0, 1 => Two (set k (left e) 1 x) (right e)
      end.

    Fixpoint build (n : positive) (f : positive -> A) : t A :=
      match n with
      | 1 => One (f 1)
      | k~1 => Three (f 1) (build k (fun j => f j~0)) (build k (fun j => f j~1))
      | k~0 => Two (build k (fun j => f (Pos.pred_double j))) (build k (fun j => f j~0))
      end.

    Fixpoint repeat (n : positive) (x : A) : t A :=
      match n with
      | 1 => One x
      | k~1 => let half := repeat k x in Three x half half
      | k~0 => let half := repeat k x in Two half half
      end.

    Lemma get_set_same n : forall e i x, get n (set n e i x) i = x.
    Proof. induction n; intros e [i|i|] x; cbn; auto. Qed.

    Lemma get_set_other n : forall e i j x,
      i <= n -> j <= n -> i <> j -> get n (set n e i x) j = get n e j.
    Proof.
      induction n as [n IH|n IH|]; intros e [i|i|] [j|j|] x ? ? ?; cbn;
        solve [ reflexivity | apply IH; lia | lia ].
    Qed.

    Lemma get_build n : forall f i, i <= n -> get n (build n f) i = f i.
    Proof.
      induction n as [n IH|n IH|]; intros f [i|i|] ?; cbn;
        rewrite ?IH, ?Pos.pred_double_succ by lia; solve [ reflexivity | lia ].
    Qed.

    Lemma get_repeat n x : forall i, get n (repeat n x) i = x.
    Proof. induction n; intros [i|i|]; cbn; auto. Qed.

    (** A tree with no size is a table: [One x] has [x] under every key. *)
    Fixpoint find (key : positive) e : A :=
      match key with 1 => top e | k~0 => find k (left e) | k~1 => find k (right e) end.

    Fixpoint add (key : positive) (x : A) e : t A :=
      match key with
      | 1 => Three x (left e) (right e)
      | k~0 => Three (top e) (add k x (left e)) (right e)
      | k~1 => Three (top e) (left e) (add k x (right e))
      end.

    Lemma find_add_same key x : forall e, find key (add key x e) = x.
    Proof. induction key; cbn; auto. Qed.

    Lemma find_add_other key x : forall other e, key <> other -> find other (add key x e) = find other e.
    Proof.
      induction key as [k IH|k IH|]; intros [o|o|] e ?; cbn;
        solve [ reflexivity | apply IH; congruence | congruence ].
    Qed.

    Variable P : A -> Prop.

    Fixpoint every e : Prop :=
      match e with
      | One x => P x
      | Two l r => every l /\ every r
      | Three x l r => P x /\ every l /\ every r
      end.

    Definition every_intro (each : forall x, P x) : forall e, every e :=
      fix go e :=
        match e with
        | One x => each x
        | Two l r => conj (go l) (go r)
        | Three x l r => conj (each x) (conj (go l) (go r))
        end.

    Lemma every_get n : forall e i, every e -> P (get n e i).
    Proof.
      assert (forall e, every e -> P (top e)) by (induction e; cbn; tauto).
      assert (forall e, every e -> every (left e)) by (intros []; cbn; tauto).
      assert (forall e, every e -> every (right e)) by (intros []; cbn; tauto).
      induction n; intros e [i|i|]; cbn; auto.
    Qed.
  End Trees.
End ArrayTree.

Export ArrayTree(array).

(** The induction hypothesis for a datatype that is nested in an array; see Derive.v. *)
Definition array_all {A} (P : A -> Prop) (a : array A) : Prop :=
  match a with ArrayTree.filled _ e => ArrayTree.every P e | ArrayTree.empty => True end.

Definition array_all_intro {A} (P : A -> Prop) (each : forall x, P x) a : array_all P a :=
  match a with ArrayTree.filled _ e => ArrayTree.every_intro P each e | ArrayTree.empty => I end.
