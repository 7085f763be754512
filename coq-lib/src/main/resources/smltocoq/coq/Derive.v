(** Tactics behind the instances that are derived for a datatype. *)
From SmlToCoq Require Import Failure.

Ltac derive_inhabited := red; solve [ constructor; exact inhabitant ].
