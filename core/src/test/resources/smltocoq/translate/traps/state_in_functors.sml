(* Each application of a functor has cells of its own. *)
signature COUNTER = sig val next : unit -> int end
functor Counter (val start : int) : COUNTER = struct
  val count = ref start
  fun next () = (count := !count + 1; !count)
end
structure A = Counter (val start = 0)
structure B = Counter (val start = 100)
val case_1 = [A.next (), B.next (), A.next ()] = [1, 101, 2]

(* A functor without state takes an argument with state, or one without. *)
functor Pairs (C : COUNTER) = struct
  fun pair () = (C.next (), C.next ())
  fun many [] = [] | many (_ :: rest) = C.next () :: many rest
  val first = C.next ()
end
structure Moving = Pairs (A)
structure Still = Pairs (struct fun next () = 7 end)
val case_2 = Moving.first = 3 andalso Moving.pair () = (4, 5) andalso Moving.many ["a", "b"] = [6, 7]
val case_3 = Still.pair () = (7, 7)

(* Declaring a functor runs nothing. *)
val applied = ref 0
functor Noisy () = struct val () = applied := !applied + 1 end
val none = !applied
structure N1 = Noisy ()
structure N2 = Noisy ()
val case_4 = (none, !applied) = (0, 2)

(* Cells that hold the parameter's type. *)
functor Stack (type elem) :> sig
  type stack
  val new : unit -> stack
  val push : stack * elem -> unit
  val items : stack -> elem list
end = struct
  type stack = elem list ref
  fun new () = ref []
  fun push (s, x) = s := x :: !s
  fun items s = !s
end
structure Words = Stack (type elem = string)
val words = Words.new ()
val () = app (fn w => Words.push (words, w)) ["a", "b"]
val case_5 = Words.items words = ["b", "a"]

(* Functions that only use cells stay in a Coq functor. *)
functor Step (val by : int) = struct fun step r = r := !r + by end
structure Two = Step (val by = 2)
val cell = ref 0
val () = (Two.step cell; Two.step cell)
val case_6 = !cell = 4

(* The functor reads an array that is written only after it is declared. *)
val table = Array.fromList [1, 2, 3]
functor Reader (val i : int) = struct fun read () = Array.sub (table, i) val seen = read () end
structure Early = Reader (val i = 0)
val () = Array.update (table, 0, 9)
structure Late = Reader (val i = 0)
val case_7 = (Early.seen, Early.read (), Late.seen, Late.read ()) = (1, 9, 9, 9)

(* An array that a functor makes, and one that is passed to it. *)
functor Table (val size : int) = struct val cells = Array.array (size, 0) fun get i = Array.sub (cells, i) end
structure T1 = Table (val size = 2)
structure T2 = Table (val size = 2)
functor Filler (val cells : int array) = struct fun fill x = Array.modify (fn _ => x) cells end
structure F = Filler (T1)
val () = F.fill 4
val case_8 = (T1.get 1, T2.get 1) = (4, 0)

(* A higher-order member of a functor's result is given a function with state. *)
functor Lists (type t) = struct fun each f [] = () | each f ((x : t) :: xs) = (f x; each f xs) end
structure Ints = Lists (type t = int)
val () = Ints.each (fn n => cell := !cell + n) [1, 2]
val case_9 = !cell = 7

(* The functor hands a function with state to its parameter. *)
functor Count (S : sig type t val app : (int -> unit) -> t -> unit end) = struct
  fun size s = let val n = ref 0 in S.app (fn _ => n := !n + 1) s; !n end
end
structure Length = Count (struct type t = int list val app = List.app end)
val case_10 = Length.size [5, 6, 7] = 3

(* An argument is evaluated once, before the body. *)
structure Inner = Pairs (Counter (val start = A.next ()))
val case_11 = Inner.first = 9 andalso A.next () = 9
functor Reads (val r : int ref) = struct val was = !r fun now () = !r end
structure R = Reads (val r = cell)
val () = cell := 0
val case_12 = (R.was, R.now ()) = (7, 0)
