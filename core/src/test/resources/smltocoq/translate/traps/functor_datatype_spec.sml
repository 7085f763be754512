signature TREE = sig
  type elem
  datatype tree = Leaf of elem | Node of tree * tree
  val size : tree -> int
end
functor MkTree (E : sig type t end) : TREE = struct
  type elem = E.t
  datatype tree = Leaf of elem | Node of tree * tree
  fun size (Leaf _) = 1 | size (Node (a, b)) = size a + size b
end
structure T = MkTree (struct type t = int end)
val case_1 = T.size (T.Node (T.Leaf 1, T.Leaf 2)) = 2

signature ELEM = sig type t end
structure I = struct type t = int end

(* With no signature, the tree has a value only if the parameter's type has. *)
functor Plain (E : ELEM) = struct
  type elem = E.t
  datatype tree = Leaf of elem | Node of tree * tree
  fun size _ = 1
end
functor Twice (T : TREE) = struct fun twice t = T.size (T.Node (t, t)) end
functor Around (E : ELEM) = struct structure Inner = Plain (E) end
structure P : TREE = Plain (I)
structure A = Around (I)
structure TwiceT = Twice (T)
structure TwiceA = Twice (A.Inner)
val case_2 = TwiceT.twice (T.Leaf 1) + TwiceA.twice (A.Inner.Leaf 1) + P.size (P.Leaf 1) = 4

signature TERMS = sig
  structure Id : ELEM
  datatype 'a term = Var of Id.t * 'a | Let of 'a dec * 'a term
  and 'a dec = Val of Id.t * 'a term
  structure Scope : sig datatype t = Scope of Id.t * t list end
  datatype names = Names of Id.t * (unit -> names)
end
functor MkTerms (X : ELEM) :> TERMS where type Id.t = X.t = struct
  structure Id = X
  datatype 'a term = Var of Id.t * 'a | Let of 'a dec * 'a term
  and 'a dec = Val of Id.t * 'a term
  structure Scope = struct datatype t = Scope of Id.t * t list end
  datatype names = Names of Id.t * (unit -> names)
end
functor Convert (structure A : TERMS structure T : TREE sharing type A.Id.t = T.elem) = struct
  fun scope (T.Leaf x) = A.Scope.Scope (x, [])
    | scope (T.Node (t, _)) = scope t
end
structure Terms = MkTerms (I)
structure C = Convert (structure A = Terms structure T = T)
val case_3 = case C.scope (T.Leaf 3) of Terms.Scope.Scope (x, _) => x = 3

functor Box (type 'a t) : sig datatype 'a box = Box of 'a t end = struct
  datatype 'a box = Box of 'a t
end
structure B = Box (type 'a t = 'a list)
val case_4 = case B.Box [1] of B.Box l => l = [1]

(* Once `e` is known, the datatype has a value whatever 'a is. *)
signature PICK = sig type e datatype 'a pick = Mine of e | Yours of 'a end
functor Fails (X : PICK where type e = int) = struct fun fail () : 'a X.pick = raise Div end
