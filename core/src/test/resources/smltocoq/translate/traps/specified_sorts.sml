(* A module type's type is in Set, where the module's equal one is not. *)
structure Abbreviated :> sig
  type 'a queue
  datatype 'a job = Idle | Busy of string queue
end where type 'a queue = 'a list = struct
  type 'a queue = 'a list
  datatype 'a job = Idle | Busy of string queue
end
val case_1 = case Abbreviated.Busy ["a"] of Abbreviated.Busy [s] => s = "a" | _ : int Abbreviated.job => false

signature TREE = sig
  eqtype elem
  datatype tree = Leaf of elem | Node of tree * tree
end
functor Tree (E : sig eqtype t end) = struct
  type elem = E.t
  datatype tree = Leaf of elem | Node of tree * tree
end
structure Ints = Tree (type t = int)
structure Sealed :> TREE where type elem = int = Ints
structure Direct : TREE where type elem = int = Tree (type t = int)
val case_2 = Sealed.Leaf 1 <> Sealed.Leaf 2 andalso Direct.Leaf 1 = Direct.Leaf 1

structure Key : sig type key = int val least : key end = struct
  type key = Ints.elem
  val least = 0
end
functor Sum (T : sig datatype tree = Leaf of int | Node of tree * tree end) = struct
  fun sum (T.Leaf n) = n
    | sum (T.Node (a, b)) = sum a + sum b
end
structure Total = Sum (Ints)
val case_3 = Total.sum (Ints.Node (Ints.Leaf Key.least, Ints.Leaf 2)) = 2

(* Coq 8.16 takes exponential time to compare sorts that have many universes. *)
signature LOG = sig
  type source
  type entry = source * {year : int, month : int, day : int, hour : int, minute : int, second : int}
  datatype 'a event = Event of 'a * entry * 'a cause
  and 'a cause = Unknown | After of 'a event * {a : int, b : int, c : int, d : int, e : int}
end
functor Log (type source) : LOG = struct
  type source = source
  type entry = source * {year : int, month : int, day : int, hour : int, minute : int, second : int}
  datatype 'a event = Event of 'a * entry * 'a cause
  and 'a cause = Unknown | After of 'a event * {a : int, b : int, c : int, d : int, e : int}
end
structure Named : LOG where type source = string = Log (type source = string)
structure Wide : sig type one type two datatype 'a t = T of 'a * one * two end = struct
  type one = {year : int, month : int, day : int, hour : int, minute : int, second : int}
  type two = {a : int, b : int, c : int, d : int, e : int}
  datatype 'a t = T of 'a * one * two
end
val case_4 = case Named.Unknown : int Named.cause of Named.Unknown => true | _ => false

(* A type with no data, specified together with one that has many universes. *)
signature MARKED = sig
  datatype 'a tree = Tip | Fork of {left : 'a tree, item : 'a, mark : 'a mark option}
  and 'a mark = Mark
end
structure Marked : MARKED = struct
  datatype 'a tree = Tip | Fork of {left : 'a tree, item : 'a, mark : 'a mark option}
  and 'a mark = Mark
end
val case_5 = (Marked.Mark : int Marked.mark) = Marked.Mark
