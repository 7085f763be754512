(** Recursion that is not structural: by a measure, or general. *)
From Coq Require Import ZArith Lia Sumbool Zwf.
From Equations Require Import Equations.
From SmlToCoq Require Import Failure Arithmetic.

(** The generator lets [vm_compute] run a recursion on an int. Without [Opaque],
    Equations unfolds the generator and runs out of memory. *)
Definition below (a b : Z) := (0 <= b /\ a < b)%Z.
#[export] Instance below_wf : WellFounded below :=
  Acc_intro_generator 64 (Zwf_well_founded 0).
#[global] Opaque below_wf.
Notation dec := sumbool_of_bool.

Ltac sml_obligation :=
  cbv zeta; intros; unfold below; cbn [fst snd Datatypes.length];
  first [ lia
        | exfalso;
          repeat match goal with
                 | H : exists _, _ |- _ => destruct H
                 | H : _ \/ _ |- _ => destruct H
                 end; discriminate
        | Tactics.program_simplify; CoreTactics.equations_simpl ].
#[global] Obligation Tactic := sml_obligation.

(** Any recursion at all, unrolled on demand to depth 2^64. *)
Fixpoint unroll {A B} (n : nat) (F : (A -> B) -> A -> B) (k : A -> B) (x : A) : B :=
  match n with O => F k x | S m => unroll m F (unroll m F k) x end.
Definition recursive {A B} `{Inhabited B} (F : (A -> B) -> A -> B) :=
  unroll 64 F (fun _ => diverges).
