From SmlToCoq Require Import Sml.

Definition b := ("a" =? "a") && (5 =? 3).

Definition L {A} : list A := [].

Definition x :=
  match [1; 2; 3] with
  | x :: l => x
  | _ => patternFailure
  end.

Definition l :=
  match [1; 2; 3] with
  | x :: l => l
  | _ => patternFailure
  end.

Definition q := 7 / 2.
Definition r := 7 mod 2.

Definition area := let side := 1.5%float in side .* side.

Definition greeting := "say ""hi""\n"%esc ^^ str "!"%char.

Definition sign := fun n =>
  match n with
  | 0 => "zero"
  | n => if n <? 0 then "minus" else "plus"
  end.

Notation x_1 := x.
Module x_2. Definition x := x + 1. End x_2. Export x_2.
