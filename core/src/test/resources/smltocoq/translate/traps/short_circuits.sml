(* induction: member atLeast within down *)
(* The proofs beside this file are written for `&&`, `||`, `existsb` and `forallb`. *)
datatype tree = Leaf | Node of tree * int * tree
datatype rose = Rose of int * rose list
datatype stream = Cons of bool * (unit -> stream)

fun member x [] = false
  | member x (y :: ys) = x = y orelse member x ys
fun atLeast (n, []) = true
  | atLeast (n, x :: r) = n <= x andalso atLeast (n, r)
fun within (x, Leaf) = false
  | within (x, Node (l, y, r)) = x = y orelse within (x, l) orelse within (x, r)
fun holds x Leaf = false
  | holds x (Node (l, y, r)) = x = y orelse holds x l orelse holds x r
fun positive xs = List.all (fn x => x > 0) xs
fun meets xs ys = List.exists (fn x => member x ys) xs
fun both xs = atLeast (1, xs) andalso positive xs
fun labelled x (Rose (y, kids)) = x = y orelse List.exists (labelled x) kids
fun down (n, xs) = if n > 0 andalso member n xs then 1 + down (n - 1, xs) else 0
fun all p [] = true
  | all p (x :: xs) = p x andalso all p xs

(* A tree of 2^60 nodes, which share their children. *)
val vast = foldl (fn (i, t) => Node (t, i, t)) Leaf (List.tabulate (60, fn i => i))
fun size Leaf = 0
  | size (Node (l, _, r)) = size l + 1 + size r
fun larger t n = if n < 2 then n = 0 else size t > n
val slow = larger vast
fun from t = Cons (t = Leaf andalso size t > 0, fn () => from t)
functor Sized (val big : int -> bool) = struct
  fun test (n, t) = n > 0 andalso size t > n
  val any = List.exists big
end
structure S = Sized (val big = slow)

val case_1 = holds 58 vast
val case_2 = true orelse size vast > 0
val case_3 = not (S.test (0, vast)) andalso S.any [1, 0, 2]
val case_4 = not (List.all slow [0, 1, 2]) andalso List.find slow [1, 0, 2] = SOME 0
val case_5 = ListPair.exists (slow o op +) ([0, 1], [0, 1])
val case_6 = not (ListPair.all (slow o op +) ([1, 1], [0, 1]))
val case_7 = not (ListPair.allEq (slow o op +) ([1, 1], [0, 1]))
val case_8 = Vector.exists slow (vector [0, 2]) andalso not (Vector.all slow (vector [1, 2]))
val case_9 = CharVector.exists (slow o ord) "\000a" andalso not (CharVector.all (slow o ord) "\001a")
val case_10 = Vector.findi (slow o #2) (vector [0, 2]) = SOME (0, 0)
val case_11 = CharVector.find (slow o ord) "\000a" = SOME #"\000"
val case_12 = case from vast of Cons (first, _) => not first
val case_13 = let val t = vast in t <> Leaf orelse t = vast end
val case_14 = down (2, [1, 2]) = 2 andalso labelled 2 (Rose (1, [Rose (2, [])]))
