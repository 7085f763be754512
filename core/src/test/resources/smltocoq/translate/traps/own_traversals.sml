(* Recursion through the program's own map and fold. *)
(* induction: scale_scale_each size_size_fold levels_levels_each *)
datatype 'a rose = Rose of 'a * 'a rose list

fun each f [] = []
  | each f (x :: xs) = f x :: each f xs
fun fold (f, acc, []) = acc
  | fold (f, acc, x :: xs) = fold (f, f (x, acc), xs)

fun scale k (Rose (n, kids)) = Rose (k * n, each (scale k) kids)
fun size (Rose (_, kids)) = fold (fn (kid, n) => size kid + n, 1, kids)
fun levels depth (Rose (_, kids)) = Rose (depth, each (levels (depth + 1)) kids)

(* The function changes on the way, so there is no one copy for it. *)
fun growing f [] = []
  | growing f (x :: xs) = f x :: growing (fn y => 2 * f y) xs
fun weigh (Rose (n, kids)) = fold (op +, n, growing weigh kids)

val tree = Rose (1, [Rose (2, []), Rose (3, [Rose (4, [])])])
val case_1 = scale 2 tree = Rose (2, [Rose (4, []), Rose (6, [Rose (8, [])])])
val case_2 = size tree = 4
val case_3 = weigh tree = 17
val case_4 = levels 0 tree = Rose (0, [Rose (1, []), Rose (1, [Rose (2, [])])])
