exception A exception B exception N of int
fun boom e = raise e
fun which f = (f (); "none") handle A => "A" | B => "B" | N n => Int.toString n
val tuple = which (fn () => (boom A, boom B) : int * int)
val record = which (fn () => {z = boom B : int, a = boom A : int})
val list = which (fn () => [1, boom B, boom A])
val call = which (fn () => (boom A : int -> int) (boom B))
fun staged x = if x = 0 then raise A else fn y => x + y
val curried = which (fn () => staged 0 (boom B))
fun both x y = x + y + boom A
val saturated = which (fn () => both 1 (boom B))
val partial = which (fn () => both 1)
val logic = (which (fn () => false andalso boom A), which (fn () => false orelse boom B))
val unused = which (fn () => let val _ = boom A : int val x = boom B in x + 1 end)
val sequence = which (fn () => (print ""; boom B : unit; boom A : int))
val argument = which (fn () => raise N (boom A))
val mapped = which (fn () => map (fn n => boom (N n) : int) [1, 2, 3])
val folded = which (fn () => foldr (fn (n, _) => boom (N n)) 0 [1, 2, 3])
val stops = which (fn () => List.exists (fn n => n = 1 orelse boom (N n)) [1, 2])
val composed = which (fn () => ((fn _ => boom A : int) o (fn _ => boom B : int)) 1)
val reraised = which (fn () => (boom A : int) handle A => raise B)
val passed = which (fn () => ((boom (N 1) : int) handle N 2 => 0 | A => 1) handle B => 2)
val whole = which (fn () => (boom (N 4) : int) handle e as N n => if n > 3 then raise e else 0)
val bound = (let val [x] = [1, 2] in x end) handle Bind => 1 | Match => 2
val matched = (case 1 of 0 => 0) handle Bind => 1 | Match => 2
val lambda = (fn 0 => 0) 1 handle Match => 3
val quiet = 1 + 2 handle _ => 0
val delayed = which ((fn () => boom A : int) handle A => fn () => 0)
