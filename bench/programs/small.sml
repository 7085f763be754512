(* Thirty lines of a first assignment. *)
datatype shape = Circle of real | Rectangle of real * real
datatype 'a tree = Empty | Branch of 'a tree * 'a * 'a tree
type student = {name : string, mark : int}

fun area (Circle r) = 3.14 * r * r
  | area (Rectangle (w, h)) = w * h

fun power (_, 0) = 1
  | power (b, n) = b * power (b, n - 1)

fun depth Empty = 0
  | depth (Branch (l, _, r)) = 1 + Int.max (depth l, depth r)

fun mapTree f Empty = Empty
  | mapTree f (Branch (l, x, r)) = Branch (mapTree f l, f x, mapTree f r)

fun quicksort [] = []
  | quicksort (pivot :: rest) =
      let val (low, high) = List.partition (fn x => x < pivot) rest
      in quicksort low @ pivot :: quicksort high end

fun passed (class : student list) = map #name (List.filter (fn s => #mark s >= 50) class)

fun lookup (_, []) = NONE
  | lookup (key, (k, v) :: rest) = if key = k then SOME v else lookup (key, rest)

val sorted = quicksort [3, 1, power (2, 5)]
val names = passed [{name = "x", mark = 71}, {name = "y", mark = 38}]
val found = lookup (2, [(1, "one"), (2, "two")])
