structure ListXProd : LIST_XPROD =
struct
  fun foldX f (xs, ys) start =
    foldl (fn (x, acc) => foldl (fn (y, a) => f (x, y, a)) acc ys) start xs

  fun mapX f lists = rev (foldX (fn (x, y, done) => f (x, y) :: done) lists [])

  fun appX f lists = ignore (mapX f lists)
end
