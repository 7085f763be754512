fun fact 0 = 1
  | fact n = n * fact (n - 1)
fun sum xs = if null xs then 0 else hd xs + sum (tl xs)
fun collatz n =
  if n = 1 then 0 else 1 + collatz (if n mod 2 = 0 then n div 2 else 3 * n + 1)
fun div_two 0 = 0
  | div_two 1 = 0
  | div_two n = 1 + div_two (n div 2)
fun loop x : int = loop (x + 1)
