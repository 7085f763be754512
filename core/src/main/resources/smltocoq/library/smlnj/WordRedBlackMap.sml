structure WordRedBlackMap =
  RedBlackMapFn (struct type ord_key = word val compare = Word.compare end)
