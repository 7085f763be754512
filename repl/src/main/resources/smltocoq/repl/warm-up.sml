(* One of each common construct, so that the classes that handle it are loaded. *)
type point = {x : real, y : real}
datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
datatype colour = Red | Black
exception Negative of int

infix 6 +++
fun (a, b) +++ (c, d) = (a + c, b + d : int)

fun norm ({x, y} : point) = Math.sqrt (x * x + y * y)
fun insert (k, Leaf) = Node (Leaf, k, Leaf)
  | insert (k, t as Node (l, v, r)) =
      case Int.compare (k, v) of
        LESS => Node (insert (k, l), v, r)
      | GREATER => Node (l, v, insert (k, r))
      | EQUAL => t
fun toList Leaf = []
  | toList (Node (l, v, r)) = toList l @ v :: toList r

(!! fact n ==> r; REQUIRES: n >= 0; ENSURES: r > 0; !!)
fun fact 0 = 1
  | fact n = if n < 0 then raise Negative n else n * fact (n - 1)

fun even [] = true
  | even (_ :: rest) = odd rest
and odd [] = false
  | odd (_ :: rest) = even rest
fun first (x :: _) = x
fun sum xs = if null xs then 0 else hd xs + sum (tl xs)
fun collatz n = n = 1 orelse collatz (if n mod 2 = 0 then n div 2 else 3 * n + 1)
fun reverse xs =
  let
    fun go ([], acc) = acc
      | go (y :: ys, acc) = go (ys, y :: acc)
  in
    go (xs, [])
  end
fun quicksort [] = []
  | quicksort (pivot :: rest) =
      let val (low, high) = List.partition (fn x => x < pivot) rest
      in quicksort low @ pivot :: quicksort high end
fun deal (a :: b :: rest) = let val (l, r) = deal rest in (a :: l, b :: r) end
  | deal few = (few, [])
fun weave (x :: xs, ys) = x :: weave (ys, xs)
  | weave ([], ys) = ys
fun shuffle (xs as _ :: _ :: _) = let val (l, r) = deal xs in weave (shuffle r, shuffle l) end
  | shuffle few = few
fun gcd (a, b) = if b = 0 then a else gcd (b, a mod b)
fun lookup (_, []) = NONE
  | lookup (key, (k, v) :: rest) = if key = k then SOME v else lookup (key, rest)
fun greet "" = NONE
  | greet name = SOME (name ^ str #"!")

signature ORDERED = sig type t val less : t * t -> bool end
functor Least (O : ORDERED) = struct fun least (a, b) = if O.less (a, b) then a else b end
structure Ints :> ORDERED where type t = int = struct type t = int val less = op < end
structure L = Least (Ints)

local
  val origin = {x = 0.0, y = 1.5}
in
  val (height, pair) = (#y origin, (1, 2) +++ (3, 4))
end
val sorted = toList (foldl insert Leaf (List.map (fn n => n * 2) [3, 1, 2]))
val picked = List.filter (fn n => n >= 2) (quicksort (rev sorted))
val same = Red = Black andalso #1 pair > first sorted
val guarded = fact ~1 handle Negative n => n
val text = String.concat [Int.toString (length sorted), "\n"]
val cell = ref 0
val _ = (cell := !cell + 1; print text);
