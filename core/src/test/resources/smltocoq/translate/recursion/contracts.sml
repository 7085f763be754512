(!! digits (n, base) ==> ds; REQUIRES: n >= 0 andalso base > 1; ENSURES: true; !!)
(* measure `n`; it is `digits_general` *)
fun digits (n, base) = if n = 0 then [] else n mod base :: digits (n div base, base)

(!! range lo hi step ==> l; REQUIRES: step > 0; ENSURES: true; !!)
(* measure `hi - lo`; diverges *)
fun range lo hi step = if lo > hi then [] else lo :: range (lo + step) hi step

(!! len l ==> n; REQUIRES: true; ENSURES: n >= 0; DECREASES: length l; !!)
(* stated measure `length l` *)
fun len [] = 0
  | len (_ :: xs) = 1 + len xs

(!! fact n ==> r; REQUIRES: n >= 0; ENSURES: r > 0; DECREASES: n; !!)
(* stated measure `n`; diverges *)
fun fact n = if n = 0 then 1 else n * fact (n - 1)

(!! shuffle (a, b) ==> r; REQUIRES: true; ENSURES: true; DECREASES: 2 * a + b; !!)
(* stated measure `2 * a + b` *)
fun shuffle (a, b) =
  if a < 0 orelse b < 0 then a else if a > b then shuffle (a - 1, b + 1) else shuffle (a + 1, b - 3)

(!! squares (n, acc) ==> r; REQUIRES: n > 1; ENSURES: true; DECREASES: 1000 - n; !!)
(* stated measure `1000 - n` *)
fun squares (n, acc) = if n > 1000 orelse n = 0 then acc else squares (n * n * n, acc + 1)

(!! toOne n ==> r; REQUIRES: n > 0; ENSURES: true; DECREASES: n; !!)
(* stated measure `n`; it is `toOne_general` *)
fun toOne 1 = 0
  | toOne n = if n = ~5 then 0 else 1 + toOne (n - 1)

val numerals = (toOne 3, toOne 0)
val inside = (digits (10, 2), range 1 10 4, len [1, 2], fact 5, shuffle (4, 2), squares (2, 0))
val outside = (digits (~5, ~2), range 3 1 0, squares (0, 7))
