fun split [] = ([], [])
  | split [x] = ([x], [])
  | split (x :: y :: rest) = let val (xs, ys) = split rest in (x :: xs, y :: ys) end

fun merge ([], ys) = ys
  | merge (xs, []) = xs
  | merge (x :: xs, y :: ys) =
      if x <= (y : int) then x :: merge (xs, y :: ys) else y :: merge (x :: xs, ys)

fun sort [] = []
  | sort [x] = [x]
  | sort xs = let val (left, right) = split xs in merge (sort left, sort right) end

fun numbers (0, _, acc) = acc
  | numbers (n, seed, acc) = numbers (n - 1, (seed * 48271) mod 2147483647, seed :: acc)

fun rounds (0, total) = total
  | rounds (n, total) = rounds (n - 1, total + hd (sort (numbers (50000, n * 7919, []))))

val () = print (Int.toString (rounds (20, 0)) ^ "\n");
