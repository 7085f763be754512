(* A member that is used inside at another type than the specified one. *)
structure Twice : sig val id : int -> int val s : string end =
struct fun id x = x val s = id "s" end
val twice = (Twice.id 1, Twice.s)

(* Constructors and exceptions seen as values, and members that come from elsewhere. *)
structure Seen : sig type t val A : t val B : int -> t val n : t -> int val E : exn val rev : int list -> int list end =
struct datatype t = A | B of int fun n A = 0 | n (B k) = k exception E open List end
val seen = (Seen.n (Seen.B 2), Seen.n Seen.A, Seen.rev [1, 2])

(* Ascriptions of named structures, of the Basis, and of an ascription. *)
structure Loose = struct datatype t = T of int fun get (T n) = n fun same x = x val one = T 1 end
structure Tight :> sig type t val one : t val get : t -> int val same : t -> t end = Loose
structure Cmp : sig val compare : int * int -> order end = Int
structure Both = Loose : sig type t val one : t val get : t -> int end :> sig type t val one : t end
val tight = (Tight.get (Tight.same Tight.one), Cmp.compare (1, 2))

(* Datatype specifications, also with the constructors in another order. *)
signature COLOUR = sig datatype colour = Red | Green of int val start : colour end
structure Same : COLOUR = struct datatype colour = Red | Green of int val start = Red end
structure Other : COLOUR = struct datatype colour = Green of int | Red val start = Green 1 end
structure Loosely = struct datatype colour = Green of int | Red val start = Green 3 end
structure Plain = struct datatype colour = Red | Green of int val start = Green 2 end
functor Paint (C : COLOUR) =
struct
  fun level C.Red = 0 | level (C.Green n) = n
  val isRed = C.start = C.Red
  datatype wall = Wall of C.colour list
end
structure P1 = Paint (Same) structure P2 = Paint (Other) structure P3 = Paint (Plain)
structure P4 = Paint (Loosely)
val loosely = P4.level Loosely.start
val painted = (P1.isRed, P2.level Other.start, P3.level Plain.start, P1.Wall [] = P1.Wall [Same.Red])

signature TREES =
sig
  type label
  datatype 'a tree = Node of label * 'a * 'a forest and 'a forest = Nil | Cons of 'a tree * 'a forest
  datatype tag = Tag of label
  val count : 'a forest -> int
end
structure Trees :> TREES where type label = int =
struct
  type label = int
  datatype 'a tree = Node of label * 'a * 'a forest and 'a forest = Nil | Cons of 'a tree * 'a forest
  datatype tag = Tag of label
  fun count Nil = 0 | count (Cons (Node (_, _, f), rest)) = 1 + count f + count rest
end
val counted = Trees.count (Trees.Cons (Trees.Node (1, "x", Trees.Nil), Trees.Nil))

(* Substructures that need adapters, and type functions in where type. *)
signature BOX = sig type 'a t val wrap : 'a -> 'a t end
signature PAIRS = BOX where type 'a t = 'a * 'a
structure Nest : sig structure In : sig val f : int -> int end structure P : PAIRS end =
struct
  structure In = struct fun f x = x end
  structure P = struct type 'a t = 'a * 'a fun wrap x = (x, x) end
  val s = In.f "s"
end
val nested = (Nest.In.f 1, Nest.P.wrap 2)

(* Class constraints: one that the signature adds, and one that it cannot foresee. *)
structure Classes : sig val pick : ''a * ''a -> ''a val count : 'a list -> int end =
struct fun pick (a, _) = a fun count xs = length [hd xs] end
val classes = (Classes.pick (1, 2), Classes.count ["a"])

(* Abstract types that ignore or swap their parameters. *)
structure Odd :> sig
  type 'a tag type ('a, 'b) swap
  val tag : 'a tag val read : 'a tag -> int val make : 'a * 'b -> ('a, 'b) swap val left : ('a, 'b) swap -> 'a
end =
struct
  type 'a tag = int type ('a, 'b) swap = 'b * 'a
  val tag = 1 fun read t = t fun make (a, b) = (b, a) fun left (_, a) = a
end
val odd = (Odd.read Odd.tag, Odd.left (Odd.make (1, "b")))
