From SmlToCoq Require Import Sml.

Equations posAdd (x1 : Z * Z) : Z :=
  posAdd (x, y) := x + y.

Theorem posAdd_THM :
  forall x y b,
    posAdd (x, y) = b /\ (x >? 0) && (y >? 0) = true ->
    (b >? x) && (b >? y) = true.
Admitted.

Equations twice {A} (x1 : list A) : list A :=
  twice l := rev (rev l).

Theorem twice_THM {A} `{EqReflects A} :
  forall (l : list A) (r : list A),
    twice l = r /\ true = true -> (r =? l) = true.
Admitted.
