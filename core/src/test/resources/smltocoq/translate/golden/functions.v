From SmlToCoq Require Import Sml.

(* The length of a list. *)
Equations length {A} (x1 : list A) : Z :=
  (* nothing left *)
  length [] := 0;
  length (x :: l) := 1 + length l.

Equations append {A} (x1 : list A * list A) : list A
    by wf (Coq.Init.Datatypes.length (fst x1)) lt :=
  append ([], ys) := ys;
  append (x :: xs, ys) := x :: append (xs, ys).

Equations member {A} `{Eq A} (x1 : A * list A) : bool
    by wf (Coq.Init.Datatypes.length (snd x1)) lt :=
  member (x, []) := false;
  member (x, y :: ys) := (x =? y) ||? member (x, ys).

#[global] Hint Rewrite lazy_orb_eq : member.

Equations scale_go (x1 : Z) (x2 : list Z) : list Z :=
  scale_go k [] := [];
  scale_go k (y :: ys) := let times z := k * z in times y :: scale_go k ys.

Equations scale (x1 : Z) (x2 : list Z) : list Z :=
  scale k xs := scale_go k xs.

Definition secret := 42.

Equations reveal (x1 : unit) : Z :=
  reveal tt := secret.

Equations match' (x1 : Z * Z) : Z :=
  match' (left', S') := left' + S'.

Equations f (x1 : Z) : Z :=
  f x := let g y := y + 1 in g x.

Definition n := let h x := x + 1 in h 7.
