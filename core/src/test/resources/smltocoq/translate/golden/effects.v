From SmlToCoq Require Import Sml.

Definition Absent := exception "Absent" 1.

Equations find {A} `{Inhabited A} (x1 : A -> bool) (x2 : list A) : A :=
  find _ [] := raise Absent;
  find p (x :: xs) := if p x then x else find p xs.

Equations find_exn {A} (x1 : A -> outcome bool) (x2 : list A) : outcome A :=
  find_exn _ [] := Raises Absent;
  find_exn p (x :: xs) :=
    let* b := p x in if b then Returns x else find_exn p xs.

Definition found :=
  match find_exn (fun n => Returns (n >? 5)) [1; 2] with
  | Returns v => v
  | Raises e => if caught Absent e then 0 else raise e
  end.

(* Not translated: `callback` keeps a function in a ref or an array (in Coq a
   cell holds only data). *)

(* Not translated: `call` uses `callback`, which keeps a function in a ref or an
   array (in Coq a cell holds only data). *)
