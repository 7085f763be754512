(* The length of a list. *)
fun length [] = 0 (* nothing left *)
  | length (x :: l) = 1 + length l
fun append ([], ys) = ys
  | append (x :: xs, ys) = x :: append (xs, ys)
fun member (x, []) = false
  | member (x, y :: ys) = x = y orelse member (x, ys)
fun scale k xs =
  let fun go [] = []
        | go (y :: ys) = let fun times z = k * z in times y :: go ys end
  in go xs end
local val secret = 42 in fun reveal () = secret end
fun match (left, S) = left + S
fun f x = let fun g y = y + 1 in g x end
val n = let fun h x = x + 1 in h 7 end
