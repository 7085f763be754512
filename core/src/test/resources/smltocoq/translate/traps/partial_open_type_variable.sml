(* Calls that pass a proof, with a type variable that nothing fixes. *)
datatype 'a slot = Count of int | Held of 'a
fun count (Count n) = n
val case_1 = count (Count 3) = 3
fun nothing (Count _) = []
val case_2 = null (nothing (Count 1))
fun first (x :: _) _ = x
val case_3 = null (first [[]] NONE)
