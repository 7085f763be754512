From SmlToCoq Require Import Sml.

Equations hd {A} (x1 : list A) {H : exists y1 y2, x1 = y1 :: y2} : A :=
  hd (x :: l) := x;
  hd _ := impossible _.

Equations hd_sum (x1 : list (Z * Z)) (x2 : list (Z * Z)) (x3 : Z)
    {H : (exists y1 y2, x1 = y1 :: y2) \/ (exists y1 y2, x2 = y1 :: y2)} : Z :=
  hd_sum ((a, b) :: l) ((a', b') :: l') init := init + a + b + a' + b';
  hd_sum ((a, b) :: l) l' init := init + a + b;
  hd_sum l ((a', b') :: l') init := init + a' + b';
  hd_sum _ _ _ := _.

Definition one := hd [1; 2] (H := ltac:(in_domain)).

Equations hd_total {A} `{Inhabited A} (x1 : list A) : A :=
  hd_total (x :: l) := x;
  hd_total _ := patternFailure.

Equations second {A} `{Inhabited A} (x1 : list A) : A :=
  second xs := hd_total (tl xs).

Definition Negative (n : Z) := exception_of "Negative" 1 (encode n).

Equations root (x1 : Z) : Z :=
  root n := if n <? 0 then raise (Negative n) else n.
