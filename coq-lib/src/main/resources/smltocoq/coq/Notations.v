(** The operators of translated code. None is a word, so none becomes a keyword. *)
Local Set Warnings "-deprecated".
From Coq Require Import BinInt Bool Ascii String.
From SmlToCoq Require Import Types Equality Overloading.

Declare Scope sml_scope.
Delimit Scope sml_scope with sml.

Infix "=?" := eqb (at level 70) : sml_scope.
Infix "<>?" := neqb (at level 70) : sml_scope.
Infix "<?" := ltb (at level 70) : sml_scope.
Infix "<=?" := leb (at level 70) : sml_scope.
Infix ">?" := gtb (at level 70) : sml_scope.
Infix ">=?" := geb (at level 70) : sml_scope.

(** [vm_compute] evaluates both sides of [&&] and [||]. These two stop early, as
    [andalso] and [orelse] do. *)
Notation "a &&& b" := (if a then b else false)
  (at level 40, left associativity) : sml_scope.
Notation "a ||| b" := (if a then true else b)
  (at level 50, left associativity) : sml_scope.

(** Real and word arithmetic. The dot comes first, since one that came last would end
    the sentence. *)
Infix ".+" := num_add (at level 50, left associativity) : sml_scope.
Infix ".-" := num_sub (at level 50, left associativity) : sml_scope.
Infix ".*" := num_mul (at level 40, left associativity) : sml_scope.
Infix "./" := PrimFloat.div (at level 40, left associativity) : sml_scope.

Infix "^^" := String.append (at level 50, left associativity) : sml_scope.

Definition compose {A B C} (f : B -> C) (g : A -> B) : A -> C := fun x => f (g x).
Arguments compose {A B C} f g x /.
Infix "\o" := compose (at level 40, left associativity) : sml_scope.

Notation SOME := Some (only parsing).
Notation NONE := None (only parsing).
