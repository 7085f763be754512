From SmlToCoq Require Import Sml.

Equations F (x1 : Z * Z) : Z :=
  F (x, y) := x * x + y.

Definition opF := F.
Notation "x 'F' y" := (F (x, y)) (at level 68, left associativity).

Definition f := opF.

Definition x := 5 F 2.

Definition y := opF (2, 3).

Equations bar_greater {A B} (x1 : A * (A -> B)) : B :=
  bar_greater (x, g) := g x.

Notation "x '|>' y" := (bar_greater (x, y)) (at level 66, left associativity).

Definition z := [1; 2] |> rev.
