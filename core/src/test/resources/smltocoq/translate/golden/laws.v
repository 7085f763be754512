From SmlToCoq Require Import Sml.

Equations reverse {A} (x1 : list A) : list A :=
  reverse [] := [];
  reverse (x :: xs) := reverse xs ++ [x].

Theorem reverse_append {A} :
  forall (xs ys : list A), reverse (xs ++ ys) = reverse ys ++ reverse xs.
Admitted.

Theorem reverse_nil {A} : (reverse [] : list A) = [].
Admitted.

(* Between functions it is pointwise. *)
Theorem fusion {A B C} :
  forall (f : A -> B) (g : C -> A) (x : list C),
    (map f \o map g) x = map (f \o g) x.
Admitted.

Theorem reverse_LAW {A} :
  forall (x : A) (l : list A), negb (null (reverse (x :: l))) = true.
Admitted.

Theorem cancels : forall n d, (d >? 0) = true -> n * d / d = n.
Admitted.

Theorem cancels_RETURNS :
  forall (n : Z) (d : Z),
    (d >? 0) = true -> exists n1, div_exn (n * d, d) = Returns n1.
Admitted.

Module Type ORD.
  Parameter t : Type.
  Parameter le : t * t -> bool.

  (* The order is reflexive. *)
  Parameter refl : forall x, le (x, x) = true.
End ORD.

Module Type BOUNDED.
  Include ORD.
  Parameter top : t.
  Parameter highest : forall x, le (x, top) = true.

  (* The law quiet is stated for each structure only. *)
End BOUNDED.

Module Type WRAPPED.
  Declare Module Key : ORD.
  Parameter least : Key.t.

  Module Extra.
    Parameter next : Key.t.
    Parameter above : Key.le (least, next) = true.
  End Extra.
End WRAPPED.

Module Bools.
  Definition t := bool.

  Equations le (x1 : bool * bool) : bool :=
    le (a, b) := negb a || b.

  Definition top := true.
End Bools.

Module Checked <: BOUNDED with Definition t := bool.
  Theorem refl : forall x, Bools.le (x, x) = true.
  Admitted.

  Theorem highest : forall x, Bools.le (x, Bools.top) = true.
  Admitted.

  Theorem quiet : Bools.le (Bools.top, Bools.top) = true.
  Admitted.

  Theorem quiet_RETURNS :
    exists b, Returns (Bools.le (Bools.top, Bools.top)) = Returns b.
  Admitted.

  Include Bools.
End Checked.

Module Again <: ORD := Checked.

Module Max (X : ORD).
  Equations max (x1 : X.t * X.t) : X.t :=
    max (a, b) := if X.le (a, b) then b else a.

  Theorem upper : forall a, X.le (a, max (a, a)) = true.
  Admitted.
End Max.

Module Known := !Max Checked.

Module Passed_X.
  Theorem refl : forall x, Bools.le (x, x) = true.
  Admitted.

  Include Bools.
End Passed_X.

Module Passed := !Max Passed_X.

Module Wrapped <: WRAPPED.
  Definition least := false.
  Module Extra'. Definition next := true. End Extra'.
  Module Key := Checked.

  Module Extra.
    Definition next : Bools.t := Extra'.next.

    Theorem above : Bools.le (least, next) = true.
    Admitted.
  End Extra.
End Wrapped.
