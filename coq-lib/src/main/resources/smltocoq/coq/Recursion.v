(** Recursion that is not structural: by a measure, or general. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith Lia Sumbool Wellfounded.
From Equations Require Import Equations.
From SmlToCoq Require Import Failure Divergence.

Local Open Scope Z_scope.

(** * Orders for [by wf] *)

(** An int that goes down, and stops once it is negative. *)
Definition below (a b : Z) := 0 <= b /\ a < b.

(** The lexicographic orders: one int goes down, and none before it goes up. *)
Definition below2 (p q : Z * Z) :=
  below (fst p) (fst q) \/ fst p <= fst q /\ below (snd p) (snd q).
Definition below3 (p q : Z * Z * Z) :=
  below2 (fst p) (fst q) \/
  fst (fst p) <= fst (fst q) /\ snd (fst p) <= snd (fst q) /\ below (snd p) (snd q).

Lemma below3_well_founded : well_founded below3.
Proof.
  pose (steps n := Z.to_nat (n + 1)).
  assert (H : forall i j k p, steps (fst (fst p)) = i -> steps (snd (fst p)) = j ->
                              steps (snd p) = k -> Acc below3 p).
  { intro i; induction i as [i IHi] using lt_wf_ind.
    intro j; induction j as [j IHj] using lt_wf_ind.
    intro k; induction k as [k IHk] using lt_wf_ind.
    intros p Hi Hj Hk; constructor; intros q Hq.
    unfold below3, below2, below in Hq; subst steps; cbv beta in *.
    destruct (lt_dec (Z.to_nat (fst (fst q) + 1)) i); [eapply IHi; eauto|].
    destruct (lt_dec (Z.to_nat (snd (fst q) + 1)) j); [eapply IHj; eauto; lia|].
    eapply (IHk (Z.to_nat (snd q + 1))); lia. }
  intro p; eapply H; reflexivity.
Qed.

#[export] Instance below3_wf : WellFounded below3 := below3_well_founded.

#[export] Instance below2_wf : WellFounded below2.
Proof.
  eapply wf_incl; [|apply (wf_inverse_image _ _ below3 (fun p => (p, 0)) below3_wf)].
  intros p q H; left; exact H.
Qed.

#[export] Instance below_wf : WellFounded below.
Proof.
  eapply wf_incl; [|apply (wf_inverse_image _ _ below2 (fun n => (n, 0)) below2_wf)].
  intros a b H; left; exact H.
Qed.

(** A test that is true, but that Coq cannot compute while a measure is unknown. *)
Class Computed (A : Type) := is_computed : A -> bool.
#[export] Instance computed_nat : Computed nat := fun n => Nat.eqb n n.
#[export] Instance computed_Z : Computed Z := fun n => n =? n.
#[export] Instance computed_pair {A B} (a : Computed A) (b : Computed B) : Computed (A * B) :=
  fun p => andb (a (fst p)) (b (snd p)).

(** The generator lets [vm_compute] go 2^64 calls deep without looking at a proof. Tactics would
    get lost in it, so it is out of their way on arguments that hold a variable. *)
Definition descent {T A} `{Computed A} (measure : T -> A) {R} (wf : WellFounded R) :
    WellFounded (Program.Wf.MR R measure) :=
  let sure := Program.Wf.measure_wf wf measure in
  fun x => if is_computed (measure x) then Acc_intro_generator 64 sure x else sure x.
#[global] Opaque descent.

(** Just [result], but tactics do not look at it while [n] holds a variable. *)
Definition when_known {B} (n : Z) (result : B) : B := if is_computed n then result else result.

(** * Tests that the termination proof can see *)

(** [if dec c then ...] is [if c then ...], with [c = true] or [c = false] known in each branch. *)
Definition dec (c : bool) : {c = true} + {c = false} := sumbool_of_bool c.

(** [inspect e (fun v => match v with p => fun _ => ... end)] is [match e with p => ... end], with
    [e = p] known in each branch. [simpl] unfolds it. *)
Definition inspect {A B} (e : A) (k : forall v, e = v -> B) : B := k e eq_refl.
#[global] Arguments inspect {A B} e k /.

(** * Universes *)

Universe above.

(** [above T U] is just [U], in a universe that holds [T] too. Equations takes the universe of a
    function's graph from the function's header, though the graph may quantify over other types. *)
Definition above (T U : Type@{above}) : Type@{above} := U.

(** * Any recursion at all *)

Fixpoint unroll {A B} (n : nat) (F : (A -> B) -> A -> B) (k : A -> B) (x : A) : B :=
  match n with O => F k x | S m => unroll m F (unroll m F k) x end.

(** [F] applied to itself on demand, to a depth of 2^64. *)
Definition recursive {A B} `{Inhabited B} (F : (A -> B) -> A -> B) : A -> B :=
  unroll 64 F (fun _ => diverges).
#[global] Arguments recursive {A B _} & F : simpl never.

(** Tactics would unfold it without end; [Compute] still does. *)
#[global] Opaque unroll.
