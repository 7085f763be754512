datatype 'a stream = Cons of 'a * (unit -> 'a stream)
fun from n = Cons (n, fn () => from (n + 1))
fun smap f (Cons (x, rest)) = Cons (f x, fn () => smap f (rest ()))
fun sfilter p (Cons (x, rest)) =
  if p x then Cons (x, fn () => sfilter p (rest ())) else sfilter p (rest ())
fun sieve (Cons (p, rest)) = Cons (p, fn () => sieve (sfilter (fn n => n mod p <> 0) (rest ())))
fun zip (Cons (a, s), Cons (b, t)) = Cons ((a, b), fn () => zip (s (), t ()))
fun take (0, _) = [] | take (n, Cons (x, rest)) = x :: take (n - 1, rest ())
fun ones () = Cons (1, ones)
val squares = take (4, smap (fn n => n * n) (from 1))
val primes = take (10, sieve (from 2))
val pairs = take (2, zip (from 0, ones ()))
datatype 'a seq = Nil | More of 'a * (unit -> 'a seq)
fun upto (a, b) = if a > b then Nil else More (a, fn () => upto (a + 1, b))
fun naturals n = More (n, fn () => naturals (n + 1))
fun toList Nil = [] | toList (More (x, rest)) = x :: toList (rest ())
fun prefix (0, _) = Nil | prefix (_, Nil) = Nil
  | prefix (n, More (x, rest)) = More (x, fn () => prefix (n - 1, rest ()))
val finite = toList (upto (1, 3)) @ toList (prefix (2, naturals 7))
datatype 'a delayed = Delay of unit -> 'a front and 'a front = Front of 'a * 'a delayed
fun count n = Delay (fn () => Front (n, count (n + 1)))
fun nth (Delay f, n) = case f () of Front (x, rest) => if n = 0 then x else nth (rest, n - 1)
val fifth = nth (count 0, 5)
datatype 'a susp = Susp of unit -> 'a
datatype ticks = Tick of int * ticks susp
fun ticks n = Tick (n, Susp (fn () => ticks (2 * n)))
val second = case ticks 3 of Tick (_, Susp f) => (case f () of Tick (n, _) => n)
fun force (Delay f) = f ()
fun merge (s as Cons (x, r), t as Cons (y, q)) =
  if x < y then Cons (x, fn () => merge (r (), t)) else Cons (y, fn () => merge (s, q ()))
fun startsWithOne (Cons (1, _)) = true | startsWithOne _ = false
fun skip ([], s) = s | skip (_ :: l, s) = case s of Cons (_, rest) => skip (l, rest ())
fun zeroth (Cons (0, rest)) = rest ()
val merged = (take (3, merge (from 3, from 1)), startsWithOne (zeroth (skip ([()], from ~1))))
fun strict (s, n) = let val Front (x, rest) = force s in 10 div x + nth (rest, n) end
val caught = (strict (count 0, 1) handle Div => 0, take (2, smap (fn n => 1 div n) (from ~1)) handle Div => [])
fun down n = Cons (n, fn () => down (n - 1))
