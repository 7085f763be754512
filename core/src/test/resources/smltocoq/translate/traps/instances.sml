(* Polymorphic functions, which the proofs beside this file use at one type. *)
fun len [] = 0
  | len (_ :: xs) = 1 + len xs
fun append ([], ys) = ys
  | append (x :: xs, ys) = x :: append (xs, ys)
fun member x [] = false
  | member x (y :: ys) = x = y orelse member x ys
val case_1 = member (len (append ([1], [2]))) [2]
