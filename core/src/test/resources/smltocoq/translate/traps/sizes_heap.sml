(* Heaps that are emptied through the program's own functions. *)
(* induction: byTest byPattern byOption *)
exception Void
datatype heap = Nil | Node of int * int * heap * heap

fun rank Nil = 0
  | rank (Node (r, _, _, _)) = r
fun node (x, a, b) =
  if rank a >= rank b then Node (rank b + 1, x, a, b) else Node (rank a + 1, x, b, a)
fun meld (h, Nil) = h
  | meld (Nil, h) = h
  | meld (h1 as Node (_, x, a1, b1), h2 as Node (_, y, a2, b2)) =
      if x <= y then node (x, a1, meld (b1, h2)) else node (y, a2, meld (h1, b2))
fun isEmpty Nil = true
  | isEmpty _ = false
fun least Nil = raise Void
  | least (Node (_, x, _, _)) = x
fun deleteMin Nil = raise Void
  | deleteMin (Node (_, _, a, b)) = meld (a, b)
fun pop Nil = NONE
  | pop (Node (_, x, a, b)) = SOME (x, meld (a, b))

fun byTest h = if isEmpty h then [] else least h :: byTest (deleteMin h)
fun byPattern Nil = []
  | byPattern h = least h :: byPattern (deleteMin h)
fun byOption h =
  case pop h of
    NONE => []
  | SOME (x, rest) => x :: byOption rest

(* It does not get smaller, and must not be thought to. *)
fun refill (n, h) =
  case pop h of
    NONE => n
  | SOME (x, rest) => if x > 5 then n else refill (n + 1, meld (node (x + 2, Nil, Nil), rest))

val heap = foldl (fn (x, h) => meld (node (x, Nil, Nil), h)) Nil [3, 1, 4, 1, 5]
val case_1 = byTest heap = [1, 1, 3, 4, 5]
val case_2 = byPattern heap = [1, 1, 3, 4, 5]
val case_3 = byOption heap = [1, 1, 3, 4, 5]
val case_4 = refill (0, heap) = 10
