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
