(* structural *)
fun len [] = 0
  | len (_ :: xs) = 1 + len xs
(* structural recursion on the list `xs` *)
fun keep p xs = case xs of [] => [] | x :: rest => if p x then x :: keep p rest else keep p rest
(* list `xs`, measured by its length *)
fun append ([], ys) = ys
  | append (x :: xs, ys) = x :: append (xs, ys)
(* list `xs`, measured by its length *)
fun total (xs, acc) = case xs of [] => acc | x :: xs => total (xs, acc + x)
(* list `xs`, measured by its length *)
fun final [] = NONE | final [x] = SOME x | final (_ :: xs) = final xs
(* its list argument, measured by its length *)
fun sorted (x :: (rest as y :: _)) = x <= y andalso sorted rest
  | sorted _ = true
(* list `rest`, measured by its length *)
fun lastOf [x] = x
  | lastOf (_ :: y :: rest) = lastOf (y :: rest)
(* measure `length xs + length ys` *)
fun merge [] ys = ys
  | merge xs [] = xs
  | merge (x :: xs) (y :: ys) = if x <= y then x :: merge xs (y :: ys) else y :: merge (x :: xs) ys
(* measure `length xs + length ys` *)
fun weave (xs, ys) = case (xs, ys) of ([], _) => ys | (x :: rest, _) => x :: weave (ys, rest)
(* list `xs`, measured by its length *)
fun sum xs = if null xs then 0 else hd xs + sum (tl xs)
type date = int * int * int
type dates = date list
(* list `#1 p`, measured by its length *)
fun inMonth (p : dates * int) =
  if #1 p = [] then 0
  else let val rest = tl (#1 p) in (if #2 (hd (#1 p)) = #2 p then 1 else 0) + inMonth (rest, #2 p) end
(* list `xs`, measured by its length *)
fun everyOther xs = if xs <> [] andalso not (null (tl xs)) then hd xs :: everyOther (tl (tl xs)) else xs
(* list `xs`, measured by its length *)
fun biggest xs = if null (tl xs) then hd xs else Int.max (hd xs, biggest (tl xs))
(* list `xs`, measured by its length *)
fun positive xs = null xs orelse hd xs > 0 andalso positive (tl xs) andalso hd xs < 100
(* measure `n`; diverges *)
fun nth (xs, n) = if n = 1 then hd xs else nth (tl xs, n - 1)
(* list `xs`, measured by its length *)
fun quicksort [] = []
  | quicksort (p :: xs) =
      let val (small, large) = List.partition (fn x => x < p) xs
      in quicksort small @ p :: quicksort large end
(* list `ns`, measured by its length *)
fun sieve [] = []
  | sieve (p :: ns) = p :: sieve (List.filter (fn n => n mod p <> 0) ns)
(* list `xs`, measured by its length *)
fun halving [] = []
  | halving [x] = [x]
  | halving xs =
      let val half = length xs div 2
      in merge (halving (List.take (xs, half))) (halving (List.drop (xs, half))) end
(* list `xs`, measured by its length *)
fun mirror [] = true
  | mirror (x :: xs) = case rev xs of [] => true | y :: ys => x = y andalso mirror ys
(* list `prices`, measured by its length *)
fun spend (prices, budget) =
  if budget <= 0 then []
  else case prices of [] => [] | p :: rest => p :: spend (rest, budget - p)
(* measure `length xs + length ys` *)
fun common [] _ = 0
  | common _ [] = 0
  | common (a as x :: xs) (b as y :: ys) =
      if x = y then 1 + common xs ys else Int.max (common a ys, common xs b)
(* lexicographic measure `(length back, length front)` *)
fun drain ([], []) = []
  | drain (back, x :: front) = x :: drain (back, front)
  | drain (back, []) = drain ([], rev back)
(* lexicographic measure `(length cs, amount)` *)
fun change (amount, []) = 0
  | change (amount, c :: cs) =
      if amount = 0 then 1
      else if amount < 0 orelse c <= 0 then 0
      else change (amount - c, c :: cs) + change (amount, cs)
(* list `rest`, measured by its size *)
fun flatten [] = []
  | flatten ([] :: rest) = flatten rest
  | flatten ((x :: xs) :: rest) = x :: flatten (xs :: rest)
(* list `xs`, measured by its length *)
fun dedupe [] = []
  | dedupe (x :: xs) = x :: dedupe (List.mapPartial (fn y => if y = x then NONE else SOME y) xs)

val plain = (len [1, 2], keep (fn n => n > 1) [1, 2], total ([1, 2], 0), final [1, 2], lastOf [1, 2])
val long = len (append (List.tabulate (20000, fn i => i), [1]))
val merged = (sorted [1, 3, 2], merge [1, 4] [2, 3], weave ([1, 2], [3, 4, 5]), common [1, 2, 3] [2, 3])
val selected = (sum [1, 2], inMonth ([(2020, 2, 1)], 2), everyOther [1, 2, 3], biggest [2, 9, 4])
val tested = (positive [1, 2], nth (["a", "b"], 2), mirror [1, 2, 1], spend ([3, 4, 5], 5))
val sorts = (quicksort [5, 1, 4, 1], sieve [2, 3, 4, 5, 6], halving [5, 1, 4, 1, 3], dedupe [1, 2, 1])
val others = (drain ([3, 2], [1]), change (10, [1, 2, 5]), flatten [[1], [], [2, 3]])
