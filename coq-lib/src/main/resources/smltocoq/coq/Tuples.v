(** SML's [#i] on a tuple of 3 to 9 components; on a pair it is [fst] or [snd].
    Coq nests a tuple to the left: [(a, b, c)] is [((a, b), c)]. *)

Section Of3.
  Context {A B C : Type} (t : A * B * C).
  Definition sel1of3 : A := fst (fst t).
  Definition sel2of3 : B := snd (fst t).
  Definition sel3of3 : C := snd t.
End Of3.

Section Of4.
  Context {A B C D : Type} (t : A * B * C * D).
  Definition sel1of4 : A := fst (fst (fst t)).
  Definition sel2of4 : B := snd (fst (fst t)).
  Definition sel3of4 : C := snd (fst t).
  Definition sel4of4 : D := snd t.
End Of4.

Section Of5.
  Context {A B C D E : Type} (t : A * B * C * D * E).
  Definition sel1of5 : A := fst (fst (fst (fst t))).
  Definition sel2of5 : B := snd (fst (fst (fst t))).
  Definition sel3of5 : C := snd (fst (fst t)).
  Definition sel4of5 : D := snd (fst t).
  Definition sel5of5 : E := snd t.
End Of5.

Section Of6.
  Context {A B C D E F : Type} (t : A * B * C * D * E * F).
  Definition sel1of6 : A := fst (fst (fst (fst (fst t)))).
  Definition sel2of6 : B := snd (fst (fst (fst (fst t)))).
  Definition sel3of6 : C := snd (fst (fst (fst t))).
  Definition sel4of6 : D := snd (fst (fst t)).
  Definition sel5of6 : E := snd (fst t).
  Definition sel6of6 : F := snd t.
End Of6.

Section Of7.
  Context {A B C D E F G : Type} (t : A * B * C * D * E * F * G).
  Definition sel1of7 : A := fst (fst (fst (fst (fst (fst t))))).
  Definition sel2of7 : B := snd (fst (fst (fst (fst (fst t))))).
  Definition sel3of7 : C := snd (fst (fst (fst (fst t)))).
  Definition sel4of7 : D := snd (fst (fst (fst t))).
  Definition sel5of7 : E := snd (fst (fst t)).
  Definition sel6of7 : F := snd (fst t).
  Definition sel7of7 : G := snd t.
End Of7.

Section Of8.
  Context {A B C D E F G H : Type} (t : A * B * C * D * E * F * G * H).
  Definition sel1of8 : A := fst (fst (fst (fst (fst (fst (fst t)))))).
  Definition sel2of8 : B := snd (fst (fst (fst (fst (fst (fst t)))))).
  Definition sel3of8 : C := snd (fst (fst (fst (fst (fst t))))).
  Definition sel4of8 : D := snd (fst (fst (fst (fst t)))).
  Definition sel5of8 : E := snd (fst (fst (fst t))).
  Definition sel6of8 : F := snd (fst (fst t)).
  Definition sel7of8 : G := snd (fst t).
  Definition sel8of8 : H := snd t.
End Of8.

Section Of9.
  Context {A B C D E F G H I : Type} (t : A * B * C * D * E * F * G * H * I).
  Definition sel1of9 : A := fst (fst (fst (fst (fst (fst (fst (fst t))))))).
  Definition sel2of9 : B := snd (fst (fst (fst (fst (fst (fst (fst t))))))).
  Definition sel3of9 : C := snd (fst (fst (fst (fst (fst (fst t)))))).
  Definition sel4of9 : D := snd (fst (fst (fst (fst (fst t))))).
  Definition sel5of9 : E := snd (fst (fst (fst (fst t)))).
  Definition sel6of9 : F := snd (fst (fst (fst t))).
  Definition sel7of9 : G := snd (fst (fst t)).
  Definition sel8of9 : H := snd (fst t).
  Definition sel9of9 : I := snd t.
End Of9.

Create HintDb sml_selectors.
#[export] Hint Unfold sel1of3 sel2of3 sel3of3
  : sml_selectors.
#[export] Hint Unfold sel1of4 sel2of4 sel3of4 sel4of4
  : sml_selectors.
#[export] Hint Unfold sel1of5 sel2of5 sel3of5 sel4of5 sel5of5
  : sml_selectors.
#[export] Hint Unfold sel1of6 sel2of6 sel3of6 sel4of6 sel5of6 sel6of6
  : sml_selectors.
#[export] Hint Unfold sel1of7 sel2of7 sel3of7 sel4of7 sel5of7 sel6of7 sel7of7
  : sml_selectors.
#[export] Hint Unfold sel1of8 sel2of8 sel3of8 sel4of8 sel5of8 sel6of8 sel7of8 sel8of8
  : sml_selectors.
#[export] Hint Unfold sel1of9 sel2of9 sel3of9 sel4of9 sel5of9 sel6of9 sel7of9 sel8of9 sel9of9
  : sml_selectors.
