structure IntRedBlackSet =
  RedBlackSetFn (struct type ord_key = int val compare = Int.compare end)
