fun split [] = ([], [])
  | split [x] = ([x], [])
  | split (x :: y :: rest) = let val (xs, ys) = split rest in (x :: xs, y :: ys) end
fun merge ([], ys) = ys
  | merge (xs, []) = xs
  | merge (x :: xs, y :: ys) =
      if x <= y then x :: merge (xs, y :: ys) else y :: merge (x :: xs, ys)
fun msort [] = []
  | msort [x] = [x]
  | msort xs = let val (a, b) = split xs in merge (msort a, msort b) end;
