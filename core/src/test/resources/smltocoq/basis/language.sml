(* Evaluation goes from left to right *)
val log = ref ([] : int list)
fun note x = (log := x :: !log; x)
fun seen () = rev (!log) before log := []
({b = note 1, a = note 2}, (note 3, !log, note 4), [note 5, hd (!log), note 6], seen ())
((note 1; fn x => (note 3; fn y => x + y)) (note 2) (note 4), seen ())
let fun f x = (note 2; fn y => x + y) in (f (note 1) (note 3), seen ()) end
let fun f (a, b) c = a + b + c in (f (note 1, note 2) (note 3), seen ()) end
let val r = ref 1 in !r + (r := 10; note 0) + !r + length (seen ()) end
(1 div 0 + note 1) handle Div => length (seen ())
(false andalso note 1 = 1, true orelse note 2 = 2, seen ())

(* Functions *)
fun add3 (a, b) c (d, e) = a + b + c + d + e
let val p = (1, 2); val g = add3 p; val h = g 3 in (h (4, 5), h p, g 0 p, add3 p 1 p) end
fun partial 0 y = y
let val _ = partial 1 in "a curried function matches only once it has all its arguments" end
partial 1 2
let val k = 3; fun even 0 = true | even n = odd (n - 1) and odd 0 = k < 0 | odd n = even (n - 1) in even 7 end
let fun outer a = let fun middle b = fn c => if c = 0 then a + b else outer c b 0 in middle end in outer 1 2 5 end
let val rec f = fn 0 => 1 | n => n * f (n - 1) in f 10 end
let val x = 1; val x = 2 and y = x in (x, y) end
let val i = ref 0; val fs = ref [] in while !i < 3 do let val j = !i in fs := (fn () => j) :: !fs; i := j + 1 end; map (fn f => f ()) (!fs) end
(map #2 [(1, 2)], map SOME [1], map (op ::) [(1, [])], map ! (map ref [1]), foldl (op +) 0 [1, 2])
(1.5 + 2.0, 0w3 * 0w4, "a" < "b", #"b" <= #"a", ~ 2.0, abs ~3, 7.0 / 2.0)

(* Patterns *)
case [1, 2, 3] of op :: (pair as (_, [_, _])) => #1 pair | _ => 0
case {a = 1, b = ref "x", c = #"c"} of {b = ref "y", ...} => 0 | {c = #"c", a, ...} => a | _ => 2
case (1, 2) of (0, _) => (0, 0) | whole as (_, b) => (#1 whole, b)
let val x :: _ = [] : int list in x end
(fn true => 1) false
datatype tree = Leaf | Node of tree * int * tree | Tag of {name : string}
(Node (Leaf, 1, Tag {name = "a"}) = Node (Leaf, 1, Tag {name = "a"}), Leaf = Tag {name = ""}, [[1]] <> [[1], []])
SOME (Node (Leaf, ~1, Tag {name = "\n"}))

(* Exceptions *)
exception E of int and F
exception G = E
((raise G 1) handle F => 0 | E n => n, ((raise F) handle E _ => 0) handle F => 5)
fun fresh () = let exception L in (L, fn L => true | _ => false) end
let val (a, isA) = fresh (); val (b, _) = fresh () in (isA a, isA b) end
((raise E 1) handle E n => raise E (n + 1)) handle E n => n
map (fn x => if x = 2 then raise E x else x) [1, 2, 3] handle E n => [n]
fun deep 0 = raise E 0 | deep n = (1 + deep (n - 1)) handle E k => if k < 3000 then raise E (k + 1) else k
deep 5000
fun late 0 = hd [] | late n = 1 + late (n - 1)
late 5000 handle Empty => ~1

(* Modules *)
signature SHAPE = sig datatype t = B of int | A val Make : int -> t exception Bad val count : int ref end
functor Fresh () : SHAPE = struct datatype t = A | B of int val Make = B exception Bad val count = ref 0 end
structure X = Fresh () and Y = Fresh ()
(X.count := 1; (!Y.count, ((raise X.Bad) handle Y.Bad => 1 | X.Bad => 2), X.Make 1 = X.B 1, X.A))
functor Use (structure S : SHAPE) = struct open S fun size A = 0 | size (B n) = n structure Inner = S end
structure U = Use (structure S = X)
(U.size (X.B 4), !U.Inner.count, (raise U.Bad) handle X.Bad => 1)
structure AsValues : sig type t val C : int -> t val D : exn val get : t -> int end = struct datatype t = C of int exception D fun get (C n) = n end
(AsValues.get (AsValues.C 3), exnName AsValues.D)
functor Twice (N : sig type int val + : int * int -> int val fromInt : Int.int -> int end) = struct val four = N.+ (N.fromInt 2, N.fromInt 2) end
structure Four = Twice (Int)
Four.four
functor Wrap (O : sig val SOME : 'a -> 'a option end) = struct val one = O.SOME 1 end
structure One = Wrap (Option)
One.one
structure Hidden = let val secret = 5 in struct local val twice = 2 * secret in val x = twice end end end
let open Hidden in x end
abstype counter = Counter of int with val zero = Counter 0 fun next (Counter n) = Counter (n + 1) fun read (Counter n) = n end
read (next (next zero))
