(* Recursion through the program's own versions of Basis functions, and through small parsers. *)
(* induction: sort chunks numbers *)
fun count (n, []) = n
  | count (n, _ :: xs) = count (n + 1, xs)
fun first ([], _) = []
  | first (x :: xs, n) = if n > 0 then x :: first (xs, n - 1) else []
fun after ([], _) = []
  | after (x :: xs, n) = if n > 0 then after (xs, n - 1) else x :: xs
fun merge ([], ys) = ys : int list
  | merge (xs, []) = xs
  | merge (x :: xs, y :: ys) = if x <= y then x :: merge (xs, y :: ys) else y :: merge (x :: xs, ys)

fun sort [] = []
  | sort [x] = [x]
  | sort xs =
      let val half = count (0, xs) div 2
      in merge (sort (first (xs, half)), sort (after (xs, half))) end

fun chunks [] = []
  | chunks xs = first (xs, 2) :: chunks (after (xs, 2))

fun digits (n, []) = (n, [])
  | digits (n, c :: cs) = if Char.isDigit c then digits (10 * n + ord c - 48, cs) else (n, c :: cs)
fun number [] = NONE
  | number (c :: cs) = if Char.isDigit c then SOME (digits (ord c - 48, cs)) else NONE
fun numbers [] = []
  | numbers cs =
      case number cs of
        SOME (n, rest) => n :: numbers rest
      | NONE => numbers (tl cs)

val case_1 = sort [3, 1, 4, 1, 5] = [1, 1, 3, 4, 5]
val case_2 = chunks [1, 2, 3] = [[1, 2], [3]]
val case_3 = numbers (explode "12 + 345") = [12, 345]
