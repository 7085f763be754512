(* measure `n`; diverges *)
fun fact 0 = 1
  | fact n = n * fact (n - 1)
(* measure `n` *)
fun fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)
(* measure `n`; diverges *)
fun fibs 0 = 0 | fibs 1 = 1 | fibs n = fibs (n - 1) + fibs (n - 2)
(* measure `n`; diverges *)
fun power (_, 0) = 1
  | power (b, n) = if n mod 2 = 0 then power (b * b, n div 2) else b * power (b, n - 1)
(* measure `hi - lo` *)
fun upto (lo, hi) = if lo > hi then [] else lo :: upto (lo + 1, hi)
(* measure `to - from`; diverges *)
fun count (from, to) = if from = to then [to] else from :: count (from + 1, to)
(* measure `abs b` *)
fun gcd (a, 0) = a
  | gcd (a, b) = gcd (b, a mod b)
(* measure `abs b` *)
fun euclid a b = if b = 0 then a else euclid b (Int.rem (a, b))
(* lexicographic measure `(x, y)`; diverges *)
fun subtract (x, y) = if x = y then x else if x < y then subtract (x, y - x) else subtract (y, x)
(* measure `x + y`; diverges *)
fun mutually (x, y) = if x = y then x else if x < y then mutually (x, y - x) else mutually (x - y, y)
(* lexicographic measure `(m, n)`; diverges *)
fun ackermann 0 n = n + 1
  | ackermann m 0 = ackermann (m - 1) 1
  | ackermann m n = ackermann (m - 1) (ackermann m (n - 1))
(* measure `n`; diverges *)
fun choose (n, k) = if k = 0 orelse k = n then 1 else choose (n - 1, k - 1) + choose (n - 1, k)
(* measure `n`; diverges *)
fun repeat f n x = case n of 0 => x | _ => repeat f (n - 1) (f x)
(* measure `n`; diverges *)
fun iterate 0 f = (fn x => x)
  | iterate n f = f o iterate (n - 1) f
(* measure `n - i` *)
fun noDivisor n i = i * i > n orelse (n mod i <> 0 andalso noDivisor n (i + 1))
(* measure `hi - lo` *)
fun search (n, lo, hi) =
  if lo >= hi then lo
  else
    let val mid = (lo + hi + 1) div 2
    in if mid * mid <= n then search (n, mid, hi) else search (n, lo, mid - 1) end
(* measure `n - p`; diverges *)
fun nextPower p n = if p >= n then p else nextPower (2 * p) n
(* measure `abs n` *)
fun toZero n = if n = 0 then 0 else 1 + toZero (if n < 0 then n + 1 else n - 1)
(* measure `10 - n` *)
fun toTen n = case Int.compare (n, 11) of LESS => n + toTen (n + 1) | _ => 0
(* measure `n + 4` *)
fun toMinusFive n = if n > ~5 then n :: toMinusFive (n - 1) else []
val limit = 12
(* measure `limit - n` *)
fun toLimit n = if n < limit then 1 + toLimit (n + 3) else 0
(* measure `size s - i` *)
fun vowels s i =
  if i >= size s then 0
  else (if Char.contains "aeiou" (String.sub (s, i)) then 1 else 0) + vowels s (i + 1)
(* measure `size s` *)
fun palindrome s =
  size s < 2 orelse
  (String.sub (s, 0) = String.sub (s, size s - 1) andalso palindrome (substring (s, 1, size s - 2)))
(* measure `n`; diverges *)
fun hanoi (0, _, _, _) = []
  | hanoi (n, a, b, c) = hanoi (n - 1, a, c, b) @ [(a, b)] @ hanoi (n - 1, c, b, a)
(* measure `n`; diverges *)
fun binary n = (if n = 0 then "" else binary (n div 2)) ^ Int.toString (n mod 2)
(* measure `n` *)
fun words n = if n <= 0 then [[]] else List.concat (map (fn b => map (fn w => b :: w) (words (n - 1))) [0, 1])
(* measure `steps` *)
fun walk {position, steps} = if steps > 0 then walk {position = position * 2, steps = steps - 1} else position
(* measure `a`; diverges on a call with `b <= 0` *)
fun divide (a, b) = if a < b then 0 else 1 + divide (a - b, b)
(* measure `n`; diverges *)
fun sumTo n acc = if n = 0 then acc else sumTo (n - 1) (acc + n)

val quotients = (divide (17, 5), divide (~3, 0))
val counts = (fact 20, fib 12, fibs 12, power (3, 13), upto (~2, 1), count (~1, 1), sumTo 100000 0)
val divisors = (gcd (12, ~18), euclid ~12 18, subtract (12, 18), subtract (~3, ~3), mutually (35, 21))
val nested = (ackermann 2 3, ackermann 0 ~4, choose (6, 2), choose (~2, 0), words 2)
val repeated = (repeat (fn s => s ^ "a") 3 "", iterate 3 (fn n => n * 2) 1, hanoi (2, "a", "b", "c"))
val bounded = (noDivisor 97 2, search (1000, 0, 1000), nextPower 1 1000, nextPower 0 ~1, toZero ~3)
val offsets = (toTen 8, toMinusFive ~3, toLimit 0, walk {position = 1, steps = 4})
val strings = (vowels "recursion" 0, palindrome "level", palindrome "lever", binary 6)
