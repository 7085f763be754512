(* A datatype that recurses only through a parameter of another has a size that calls nothing. *)
datatype 'a box = Box of 'a
datatype inner = Stop | Again of inner box | Items of int list
datatype outer = Inner of inner | Maybe of outer option option

fun count (Inner _, n) = n
  | count (Maybe (SOME (SOME x)), n) = count (x, n + 1)
  | count (_, n) = n

val case_1 = count (Maybe (SOME (SOME (Inner (Again (Box Stop))))), 0) = 1
