(* induction: count *)
fun step (a, b) = (a * 3 + b) mod 1009
val first = List.map (fn n => foldl step n [1, 2, 3, 4, 5, 6, 7, 8, 9]) [1, 2, 3, 4, 5, 6]
val sums = (Int.toString (foldl step 1 first), Int.toString (foldr step 2 first))
fun count ([], n) = n
  | count (_ :: r, n) =
      count (r, case first of 0 :: _ => n | _ => let val (a, b) = sums in n + size a + size b end)
val case_1 = count ([1, 2], 0) > 2
structure S = struct val k = rev [1, 2] end
open S
fun k x = x :: S.k
val case_2 = k 0 = [0, 2, 1]
