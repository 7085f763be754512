structure Fn =
struct
  fun id x = x
  fun const x _ = x
  fun apply (f, x) = f x
  val op o = op o
  fun curry f x y = f (x, y)
  fun uncurry f (x, y) = f x y
  fun flip f (x, y) = f (y, x)

  fun repeat n =
    let fun times (k, f, x) = if k <= 0 then x else times (k - 1, f, f x)
    in if n < 0 then raise Domain else fn f => fn x => times (n, f, x) end

  fun equal x y = x = y
  fun notEqual x y = x <> y
end
