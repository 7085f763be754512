(** Exceptions, as code that no handler reaches sees them. *)
From Coq Require Import String.
From SmlToCoq Require Import Failure.

Inductive exn := exception (name : string).

#[export] Instance inhabited_exn : Inhabited exn := exception "Match".

Definition raise {A} `{Inhabited A} (e : exn) : A.
Proof. exact inhabitant. Qed.

Definition Bind := exception "Bind".
Definition Chr := exception "Chr".
Definition Div := exception "Div".
Definition Domain := exception "Domain".
Definition Empty := exception "Empty".
Definition Fail (message : string) := exception "Fail".
Definition Match := exception "Match".
Definition Option := exception "Option".
Definition Overflow := exception "Overflow".
Definition Size := exception "Size".
Definition Span := exception "Span".
Definition Subscript := exception "Subscript".
Definition UnequalLengths := exception "UnequalLengths".
Definition Unordered := exception "Unordered".
