datatype 'a stream = Cons of 'a * (unit -> 'a stream)
datatype tree = Node of int * tree stream
fun label (Node (n, _)) = n
fun unknown n : tree = raise Div
val case_1 = (label (unknown 0) handle Div => 1) = 1

datatype finite = Leaf | Branch of finite stream
fun always x = Cons (x, fn () => always x)
fun depth Leaf = 0
  | depth (Branch (Cons (_, rest))) = case rest () of Cons (t, _) => 1 + depth t
val case_2 = depth (Branch (always (Branch (always Leaf)))) = 2
val case_3 = (depth (Branch (Cons (Leaf, fn () => raise Div))) handle Div => 3) = 3

(* Each of these has only infinite values, and gets one for a failure. *)
datatype 'a grid = Grid of 'a * 'a grid stream stream
datatype deep = Deep of deep grid
datatype 'a even = Even of 'a * 'a odd stream
and 'a odd = Odd of {next : 'a even stream}
datatype ('a, 'b) growing = Growing of 'a * 'b * (unit -> ('a, 'b list) growing)
datatype grown = Grown of (grown, int) growing
datatype 'a rose = Rose of 'a * 'a rose list
datatype hedge = Hedge of hedge stream rose stream
fun fail () : deep * int odd * grown * hedge = raise Div

datatype 'a delayed = Delayed of unit -> 'a * 'a delayed
datatype game = Game of int * game delayed
fun moves f n = Delayed (fn () => (f n, moves f (n + 1)))
fun game n = Game (n, moves game (2 * n))
fun line n = Game (n, Delayed (fn () => (line (n + 1), moves game 0)))
fun play (Game (_, Delayed next)) = #1 (next ())
fun score (Game (n, _)) = n
val case_4 = score (play (play (game 1))) = 4 andalso score (play (line 1)) = 2

(* The guard check does not know a pair that holds no element. *)
datatype 'a path = Here of unit -> 'a | Skip of int * 'a path
datatype maze = Maze of maze path
fun maze n = Maze (Skip (n, Here (fn () => maze (n + 1))))
val case_5 = case maze 1 of Maze (Skip (n, _)) => n = 1 | _ => false
