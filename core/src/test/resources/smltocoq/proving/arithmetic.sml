(* == absolute *)
(!! absolute n ==> r; REQUIRES: true; ENSURES: r >= 0 andalso (r = n orelse r = ~n); !!)
fun absolute n = if n < 0 then ~n else n
(* bug: n < 0 --> n < ~1 *)

(* == maximum of three *)
(!! max3 (a, b, c) ==> m;
    REQUIRES: true;
    ENSURES: m >= a andalso m >= b andalso m >= c andalso (m = a orelse m = b orelse m = c); !!)
fun max3 (a : int, b, c) = if a >= b andalso a >= c then a else if b >= c then b else c
(* bug: a >= b andalso a >= c --> a >= b orelse a >= c *)

(* == factorial *)
(!! fact n ==> r; REQUIRES: n >= 0; ENSURES: r >= 1 andalso r >= n; !!)
fun fact 0 = 1
  | fact n = n * fact (n - 1)
(* bug: fact 0 = 1 --> fact 0 = 0 *)

(* == Gauss's sum *)
(!! sumTo n ==> s; REQUIRES: n >= 0; ENSURES: 2 * s = n * (n + 1); !!)
fun sumTo n = if n = 0 then 0 else n + sumTo (n - 1)
(* bug: if n = 0 then --> if n <= 1 then *)

(* == multiplication by addition *)
(!! times (a, b) ==> p; REQUIRES: b >= 0; ENSURES: p = a * b; !!)
fun times (_, 0) = 0
  | times (a, b) = a + times (a, b - 1)
(* bug: a + times --> b + times *)

(* == division by subtraction *)
(!! divide (n, d) ==> (q, r);
    REQUIRES: n >= 0 andalso d > 0;
    ENSURES: n = q * d + r andalso 0 <= r andalso r < d; !!)
fun divide (n, d) =
  if d <= 0 orelse n < d then (0, n)
  else let val (q, r) = divide (n - d, d) in (q + 1, r) end
(* bug: n < d then --> n <= d then *)

(* == Euclid *)
(!! gcd (a, b) ==> g;
    REQUIRES: a > 0 andalso b >= 0;
    ENSURES: g > 0 andalso a mod g = 0 andalso b mod g = 0; !!)
fun gcd (a, b) = if b = 0 then a else gcd (b, a mod b)
(* bug: gcd (b, a mod b) --> gcd (a, a mod b) *)

(* == fast exponentiation *)
fun power (b, n) = if n <= 0 then 1 else b * power (b, n - 1)
(!! fastPower (b, n) ==> r; REQUIRES: n >= 0; ENSURES: r = power (b, n); !!)
fun fastPower (b, n) =
  if n <= 0 then 1
  else if n mod 2 = 0 then fastPower (b * b, n div 2)
  else b * fastPower (b, n - 1)
(* bug: fastPower (b * b, --> fastPower (b + b, *)
