exception Negative of int
fun check n = if n < 0 then raise Negative n else n
fun sum [] = 0
  | sum (x :: xs) = check x + sum xs
val total = sum [1, ~2, ~3] handle Negative n => n | Div => 0
exception Change
fun change (coins, _, 0) = coins
  | change (_, [], _) = raise Change
  | change (coins, c :: rest, amount) =
      if amount < 0 then raise Change
      else change (c :: coins, c :: rest, amount - c) handle Change => change (coins, rest, amount)
val sixteen = change ([], [5, 2], 16)
fun subset ([], 0) = [] | subset ([], _) = raise Change
  | subset (x :: xs, n) = x :: subset (xs, n - x) handle Change => subset (xs, n)
val nine = subset ([3, 4, 5], 9)
fun triangle n = if n = 0 then 0 else check n + triangle (n - 1)
val negative = triangle ~4 handle Negative n => n
fun collect (0, seen) = seen
  | collect (n, seen) = collect (n - 1, (if n > 10 then raise Subscript else n) :: seen)
fun halves 1 = 0 | halves n = (if n > 10 then raise Subscript else n) + halves (n - 1)
val bounded = (collect (11, []) handle Subscript => [0], halves 3 handle Subscript => 0)
