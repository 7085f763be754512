(* Structures with state, behind signatures. *)
signature COUNTER = sig
  val next : unit -> int
  val reset : unit -> unit
  val start : int
end
structure Counter :> COUNTER = struct
  val start = 10
  val count = ref start
  fun next () = (count := !count + 1; !count)
  fun reset () = count := start
end
val case_1 = [Counter.next (), Counter.next ()] = [11, 12]

(* The same signature serves a structure without state. *)
structure Still : COUNTER = struct fun next () = 0 fun reset () = () val start = 0 end
structure Again : COUNTER = Counter
structure Narrow : sig val next : unit -> int end = Counter
val () = Again.reset ()
val case_2 = (Narrow.next (), Counter.next (), Still.next ()) = (11, 12, 0)

(* A value that is more general than specified. *)
structure Box :> sig
  eqtype t
  val new : int -> t
  val get : t -> int
  val set : t -> int -> unit
  val each : (int -> unit) -> t list -> unit
  val shared : t
end = struct
  type t = int ref
  val new = ref
  val get = !
  fun set r x = r := x
  fun each f = app (fn r => f (!r))
  val shared = ref 0
end
val box = Box.new 1
val () = Box.set box 5
val () = Box.each (fn n => Box.set Box.shared (Box.get Box.shared + n)) [box, box]
val case_3 = Box.get Box.shared = 10 andalso box = box andalso box <> Box.new 5

(* A signature may show the cells. *)
signature FLAGS = sig
  val verbose : bool ref
  val table : int array
  val bump : int ref -> unit
  datatype node = Node of int * node option ref
end
structure Flags : FLAGS = struct
  val verbose = ref false
  val table = Array.array (3, 0)
  fun bump r = r := !r + 1
  datatype node = Node of int * node option ref
end
val () = Flags.verbose := true
val () = Array.update (Flags.table, 1, 7)
val cell = ref 0
open Flags
val () = bump cell
val case_4 = !verbose andalso Array.sub (table, 1) = 7 andalso !cell = 1

signature NESTED = sig structure C : COUNTER val twice : unit -> int end
structure Nested : NESTED = struct
  structure C = Counter
  fun twice () = C.next () + C.next ()
end
val case_5 = Nested.twice () = 27
