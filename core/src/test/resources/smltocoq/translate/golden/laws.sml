fun reverse [] = [] | reverse (x :: xs) = reverse xs @ [x]
(*!! LAW reverse_append (xs, ys); ENSURES: reverse (xs @ ys) = reverse ys @ reverse xs; !!*)
(*!! LAW reverse_nil; ENSURES: reverse [] = []; !!*)
(* Between functions it is pointwise. *)
(*!! LAW fusion f g; ENSURES: map f o map g = map (f o g); !!*)
(*!! LAW reverse (l as _ :: _) _; ENSURES: not (null (reverse l)); !!*)
(*!! LAW cancels (n, d); REQUIRES: d > 0; ENSURES: n * d div d = n; !!*)

signature ORD = sig
  type t
  val le : t * t -> bool
  (* The order is reflexive. *)
  (*!! LAW refl x; ENSURES: le (x, x); !!*)
end
signature BOUNDED = sig
  include ORD
  val top : t
  (*!! LAW highest x; ENSURES: le (x, top); !!*)
  (*!! LAW quiet; ENSURES: le (top, top) handle _ => false; !!*)
end
signature WRAPPED = sig
  structure Key : ORD
  val least : Key.t
  structure Extra : sig val next : Key.t (*!! LAW above; ENSURES: Key.le (least, next); !!*) end
end

structure Bools = struct type t = bool fun le (a, b) = not a orelse b val top = true end
structure Checked : BOUNDED where type t = bool = Bools
structure Again :> ORD = Checked

functor Max (X : ORD) = struct
  fun max (a, b) = if X.le (a, b) then b else a
  (*!! LAW upper a; ENSURES: X.le (a, max (a, a)); !!*)
end
structure Known = Max (Checked)
structure Passed = Max (Bools)

structure Wrapped : WRAPPED = struct
  structure Key = Checked
  val least = false
  structure Extra = struct val next = true end
end
