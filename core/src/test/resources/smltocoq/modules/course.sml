signature ORD = sig type t val compare : t * t -> order end

signature DICT =
sig
  structure Key : ORD
  (* Finite maps. *)
  type 'a dict
  exception Missing
  val empty : 'a dict
  val insert : 'a dict -> Key.t * 'a -> 'a dict
  val find : 'a dict -> Key.t -> 'a option
  val lookup : 'a dict -> Key.t -> 'a
  val keys : 'a dict -> Key.t list
end

functor TreeDict (Key : ORD) :> DICT where type Key.t = Key.t =
struct
  structure Key = Key
  datatype 'a dict = Leaf | Node of 'a dict * Key.t * 'a * 'a dict
  exception Missing
  val empty = Leaf
  fun insert Leaf (k, v) = Node (Leaf, k, v, Leaf)
    | insert (Node (l, k', v', r)) (k, v) =
        case Key.compare (k, k') of
          LESS => Node (insert l (k, v), k', v', r)
        | EQUAL => Node (l, k, v, r)
        | GREATER => Node (l, k', v', insert r (k, v))
  fun find Leaf _ = NONE
    | find (Node (l, k', v, r)) k =
        case Key.compare (k, k') of LESS => find l k | EQUAL => SOME v | GREATER => find r k
  fun lookup d k = case find d k of SOME v => v | NONE => raise Missing
  fun keys Leaf = []
    | keys (Node (l, k, _, r)) = keys l @ k :: keys r
end

structure IntOrd : ORD = struct type t = int val compare = Int.compare end
structure Ints = TreeDict (IntOrd)
val ages = Ints.insert (Ints.insert Ints.empty (2, "b")) (1, "a")
val found = (Ints.keys ages, Ints.lookup ages 2, Ints.find ages 3)

signature QUEUE =
sig
  type 'a queue
  val empty : 'a queue
  val add : 'a queue * 'a -> 'a queue
  val front : 'a queue -> 'a
  val size : 'a queue -> int
end

structure Queue :> QUEUE =
struct
  type 'a queue = 'a list * 'a list
  val empty = ([], [])
  fun add (([], _), x) = ([x], [])
    | add ((f, b), x) = (f, x :: b)
  fun front (x :: _, _) = x
  fun size (f, b) = length f + length b
end
val first = Queue.front (Queue.add (Queue.add (Queue.empty, 1), 2))

signature MONOID = sig type t val zero : t val ++ : t * t -> t end
functor Fold (M : MONOID) =
struct
  open M
  infix 6 ++
  (!! sum l ==> s; REQUIRES: true; ENSURES: true; !!)
  fun sum [] = zero
    | sum (x :: xs) = x ++ sum xs
end
structure Concat = Fold (type t = string val zero = "" val ++ = op ^)
val joined = Concat.sum ["a", "b"]

functor Extremes (O : ORD) =
struct
  fun least [x] = x
    | least (x :: xs) = let val y = least xs in if O.compare (x, y) = LESS then x else y end
  fun head (x :: _) : O.t = x
end
structure E = Extremes (IntOrd)
val lowest = (E.least [3, 1, 2], E.head [4], E.head (rev [5, 6]))

functor Members (eqtype t) =
struct
  datatype bag = Bag of t list
  fun has (Bag xs, x) = List.exists (fn y => x = y) xs
end
structure Chars = Members (type t = char)
val has = Chars.has (Chars.Bag [#"a"], #"a") andalso Chars.Bag [] <> Chars.Bag [#"b"]
