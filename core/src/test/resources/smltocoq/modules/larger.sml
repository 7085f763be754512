(* Sequences, games with shared substructures, streams, sorting and search trees. *)
signature SEQ = sig
  type 'a seq
  exception Range of string
  datatype 'a lview = Nil | Cons of 'a * 'a seq
  val empty : unit -> 'a seq
  val singleton : 'a -> 'a seq
  val tabulate : (int -> 'a) -> int -> 'a seq
  val nth : 'a seq -> int -> 'a
  val length : 'a seq -> int
  val map : ('a -> 'b) -> 'a seq -> 'b seq
  val reduce : ('a * 'a -> 'a) -> 'a -> 'a seq -> 'a
  val showl : 'a seq -> 'a lview
  val tl : 'a seq -> 'a seq
  val toList : 'a seq -> 'a list
end
structure Seq :> SEQ = struct
  type 'a seq = 'a list
  exception Range of string
  datatype 'a lview = Nil | Cons of 'a * 'a seq
  fun empty () = []
  fun singleton x = [x]
  fun tabulate f n = List.tabulate (n, f)
  fun nth [] _ = raise Range "nth" | nth (x::_) 0 = x | nth (_::xs) n = nth xs (n-1)
  val length = length
  val map = map
  fun reduce f z s = foldr f z s
  fun showl [] = Nil | showl (x::xs) = Cons (x,xs)
  fun tl (_::xs) = xs
  fun toList x = x
end
signature GAME = sig
  datatype player = Minnie | Maxie
  datatype outcome = Winner of player | Draw
  datatype status = Over of outcome | In_play
  type state type move
  val start : state
  val moves : state -> move Seq.seq
  val play : state * move -> state
  val status : state -> status
  val player : state -> player
end
signature PLAYER = sig structure Game : GAME val next : Game.state -> Game.move end
structure Nim : GAME = struct
  datatype player = Minnie | Maxie
  datatype outcome = Winner of player | Draw
  datatype status = Over of outcome | In_play
  datatype state = State of int * player
  datatype move = Move of int
  val start = State (5, Maxie)
  fun flip Maxie = Minnie | flip Minnie = Maxie
  fun moves (State (n, _)) = Seq.tabulate (fn k => Move (k+1)) (Int.min (n, 3))
  fun play (State (n, p), Move k) = State (n - k, flip p)
  fun status (State (0, p)) = Over (Winner p) | status _ = In_play
  fun player (State (_, p)) = p
end
functor First (G : GAME) : PLAYER = struct structure Game = G fun next s = Seq.nth (G.moves s) 0 end
functor Referee (structure A : PLAYER structure B : PLAYER sharing A.Game = B.Game) = struct
  structure G = A.Game
  fun run s = case G.status s of G.Over o' => o' | G.In_play =>
     run (G.play (s, case G.player s of G.Maxie => A.next s | G.Minnie => B.next s))
  val result = run G.start
end
structure P = First (Nim)
structure R = Referee (structure A = P structure B = P)
val won = R.result = Nim.Winner Nim.Minnie
signature STREAM = sig
  type 'a stream
  datatype 'a front = Empty | Cons of 'a * 'a stream
  val delay : (unit -> 'a front) -> 'a stream
  val expose : 'a stream -> 'a front
  val take : 'a stream * int -> 'a list
end
structure Stream :> STREAM = struct
  datatype 'a stream = Stream of unit -> 'a front and 'a front = Empty | Cons of 'a * 'a stream
  fun delay d = Stream d
  fun expose (Stream d) = d ()
  fun take (s, 0) = [] | take (s, n) = case expose s of Empty => [] | Cons (x, r) => x :: take (r, n-1)
end
val st = Stream.take (Stream.delay (fn () => Stream.Cons (1, Stream.delay (fn () => Stream.Empty))), 3)
signature ORD = sig type t val compare : t * t -> order end
functor Sort (O : ORD) : sig val sort : O.t list -> O.t list val min : O.t list -> O.t end = struct
  infix <<
  fun a << b = O.compare (a, b) = LESS
  fun sort [] = [] | sort (p :: xs) = let val (a, b) = List.partition (fn x => x << p) xs in sort a @ p :: sort b end
  (!! min l ==> m; REQUIRES: not (null l); ENSURES: true; !!)
  fun min l = hd (sort l)
end
structure IS = Sort (type t = int val compare = Int.compare)
structure SS = Sort (struct type t = string fun compare (a, b) = String.compare (b, a) end)
val so = (IS.sort [3,1,2], SS.min ["a","b"])
functor RB (K : ORD) = struct
  datatype color = R | B
  datatype tree = E | T of {c : color, l : tree, k : K.t, r : tree}
  fun size E = 0 | size (T {l, r, ...}) = size l + 1 + size r
  fun ins (x, E) = T {c = R, l = E, k = x, r = E}
    | ins (x, t as T {c, l, k, r}) = case K.compare (x, k) of LESS => T {c=c, l=ins (x,l), k=k, r=r} | GREATER => T {c=c,l=l,k=k,r=ins (x,r)} | EQUAL => t
  structure Util = struct fun fromList l = foldl ins E l end
end
structure T = RB (type t = int val compare = Int.compare)
fun height T.E = 0 | height (T.T {l, r, ...}) = 1 + Int.max (height l, height r)
val tt' = (T.size (T.Util.fromList [1,2,3]), height (T.Util.fromList [2,1,3]))
structure U = T.Util open T
val uu = size (U.fromList [1])
