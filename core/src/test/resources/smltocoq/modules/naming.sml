(* Rebinding at top level and inside, and one name for a signature and a structure. *)
signature Box = sig type t val x : t val show : t -> int end
structure Box : Box = struct type t = int val x = 1 val x = x + 1 fun show t = t end
functor Twice (B : Box) = struct val n = 2 * B.show B.x end
structure Old = Twice (Box)
structure Box = struct open Box val x = x + 10 end
structure New = Twice (Box)
functor Twice (B : Box) = struct structure Inner = Twice (B) val n = Inner.n + 1 end
structure Box = Twice (Box)
val boxes = (Old.n, New.n, Box.n)

(* Names of Coq's and of the Basis. *)
structure List = struct open List fun sum xs = foldl op + 0 xs fun map f = f 1 end
structure Set :> sig type set val Type : set val fix : set -> int end =
struct type set = int val Type = 3 fun fix s = s end
structure Z = struct fun add (a, b) = a - b end
val clashes = (List.sum [1, 2], List.map (fn x => x), List.length [1], Set.fix Set.Type, Z.add (3, 1) + 1)

(* A module's member hides a top-level name that a functor's body uses. *)
val base = 100
fun partial (SOME n) = n + base
functor Offset (val base' : int) =
struct val before' = base val base = base' fun get x = partial x + base end
val base = 5
structure O = Offset (val base' = base)
val offsets = (O.before', O.base, O.get (SOME 1))

(* Functors whose body is not a struct, and inline signatures that mention the parameter. *)
functor Id (X : sig type t val x : t end) = X
functor Again (X : sig type t val x : t end) : sig val x : X.t end = Id (X)
functor Local () = let val k = 2 in struct val k = k * k end end
structure A = Again (type t = string val x = "x") and L = Local ()
structure Sealed :> sig val k : int end = Local ()
val others = (A.x, L.k, Sealed.k)

(* Records and infixes inside modules, and what a signature hides. *)
structure Geo : sig val origin : {x : int, y : int} val +++ : int * int -> int end =
struct
  infix 6 +++
  fun a +++ b = a + b + 1
  val secret = 1 +++ 2
  val origin = {x = secret, y = 0}
end
val secret = "mine"
open Geo
infix 6 +++
val geo = (#x origin +++ 1, secret)

(* A functor's datatype has no equality, whatever the argument. *)
functor Wrap (type t) = struct datatype w = W of t fun get (W x) = x end
structure W = Wrap (type t = int)
datatype holder = Holder of W.w
val held = case Holder (W.W 1) of Holder w => W.get w

(* A signature with the name of a constructor. *)
datatype marker = MARK
signature MARK = sig val m : marker end
structure Marked : MARK = struct val m = MARK end
val marked = Marked.m = MARK
