fun start n = if n <= 0 then 0 else count (n - 1, NONE)
and count (n, seen) = if n <= 0 then (if isSome seen then 1 else 0) else start (n - 1)
val case_1 = start 3 = 0
fun blanks 0 = []
  | blanks n = let val r = blanks (n - 1) in if length r > 2 then [] else [NONE] end
val case_2 = length (blanks 2) = 1
fun outer (n, l) =
  if n <= 0 then length l
  else let fun inner k = if k <= 0 then outer (n - 1, []) else inner (k - 1) in inner 2 end
val case_3 = outer (2, ["a"]) = 0
fun score n w = if n <= 0 then length w else if wins (n - 1) then 1 else 2
and wins n = if n <= 0 then true else score (n - 1) [] > 0
val case_4 = score 3 [1] = 1 andalso wins 2
fun nothing n = if n <= 0 then [] else if null (nothing (n - 1)) then [] else nothing (n - 2)
val case_5 = null (nothing 3)
fun pad (n, xs) = if n <= 0 then length xs else pad (n - 1, []) + 1
val case_6 = pad (2, [true]) = 2
