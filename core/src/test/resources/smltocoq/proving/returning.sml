(* Calls that may fail, and do not under their REQUIRES. *)
(!! second l ==> r; REQUIRES: length l >= 2; ENSURES: true; !!)
fun second (l : int list) = hd (tl l)
(!! average (total, n) ==> r; REQUIRES: n > 0 andalso total >= 0; ENSURES: true; !!)
fun average (total, n) = total div n
(!! safeDiv (a, b) ==> r; REQUIRES: true; ENSURES: b <> 0 orelse r = 0; !!)
fun safeDiv (a, b) = a div b handle Div => 0
(!! at (l, i) ==> r; REQUIRES: 0 <= i andalso i < length l; ENSURES: true; !!)
fun at (l, i) = List.nth (l, i)
(!! letter n ==> c; REQUIRES: 0 <= n andalso n < 26; ENSURES: true; !!)
fun letter n = chr (ord #"a" + n)
(!! initial s ==> c; REQUIRES: size s > 0; ENSURES: true; !!)
fun initial s = String.sub (s, 0)
(!! get x ==> r; REQUIRES: isSome x; ENSURES: true; !!)
fun get x = valOf x
(!! fact n ==> r; REQUIRES: n >= 0; ENSURES: r > 0; !!)
fun fact 0 = 1 | fact n = n * fact (n - 1)
(!! factOnto (n, acc) ==> r; REQUIRES: n >= 0; ENSURES: r = acc * fact n; !!)
fun factOnto (0, acc) = acc | factOnto (n, acc) = factOnto (n - 1, n * acc)
(!! choose (n, k) ==> r; REQUIRES: 0 <= k andalso k <= n; ENSURES: true; !!)
fun choose (n, k) = fact n div (fact k * fact (n - k))
fun fib 0 = 0 | fib 1 = 1 | fib n = fib (n - 1) + fib (n - 2)
(!! twoFibs n ==> r; REQUIRES: n >= 0; ENSURES: true; !!)
fun twoFibs n = fib n + fib (n + 1)
(!! gcd (a, b) ==> g; REQUIRES: a > 0 andalso b >= 0; ENSURES: g > 0; !!)
fun gcd (a, b) = if b = 0 then a else gcd (b, a mod b)
(!! power (b, n) ==> r; REQUIRES: n >= 0; ENSURES: true; !!)
fun power (b, n) = if n = 0 then 1 else b * power (b, n - 1)
(!! sum l ==> r; REQUIRES: true; ENSURES: true; !!)
fun sum xs = if null xs then 0 else hd xs + sum (tl xs)
(!! final l ==> r; REQUIRES: not (null l); ENSURES: true; !!)
fun final [x] = x | final (_ :: xs) = final xs
exception Negative of int
(!! total l ==> r; REQUIRES: List.all (fn x => x >= 0) l; ENSURES: r >= 0; !!)
fun total [] = 0 | total (x :: xs) = if x < 0 then raise Negative x else x + total xs
(!! inverses l ==> r; REQUIRES: List.all (fn x => x > 0) l; ENSURES: length r = length l; !!)
fun inverses l = map (fn x => 100 div x) l
(!! shares (l, n) ==> r; REQUIRES: n > 0; ENSURES: true; !!)
fun shares (l, n) = foldl (fn (x, acc) => x div n + acc) 0 l
(!! wrap n ==> SOME m; REQUIRES: n > 0; ENSURES: m = n; !!)
fun wrap n = if n > 0 then SOME n else NONE
(!! single n ==> l; REQUIRES: true; ENSURES: hd l = n; !!)
fun single (n : int) = [n]
(!! same l ==> r; REQUIRES: not (null l) andalso hd l > 0; ENSURES: r = l; !!)
fun same (l : int list) = l
(!! collatz n ==> r; REQUIRES: n = 27; ENSURES: true; !!)
fun collatz n = if n = 1 then 0 else 1 + collatz (if n mod 2 = 0 then n div 2 else 3 * n + 1)
(!! iterate f n x ==> r; REQUIRES: n >= 0; ENSURES: true; !!)
fun iterate f 0 x = x | iterate f n x = iterate f (n - 1) (f x)
(!! divider n ==> f; REQUIRES: n > 0; ENSURES: f 0 = 0; !!)
fun divider n = fn x => x div n
(!! even n ==> r; REQUIRES: n >= 0; ENSURES: true; !!)
fun even 0 = true | even n = odd (n - 1)
and odd 0 = false | odd n = even (n - 1)
(!! nth (l, i) ==> r; REQUIRES: 0 <= i andalso i < length l; ENSURES: true; !!)
fun nth (x :: _, 0) = x | nth (_ :: xs, i) = nth (xs, i - 1) | nth ([], _) = raise Subscript
(!! prefix (l, n) ==> r; REQUIRES: 0 <= n andalso n <= length l; ENSURES: true; !!)
fun prefix (l, n) = List.take (l, n)
(!! count n ==> r; REQUIRES: n >= 0; ENSURES: true; !!)
fun count n = let fun go (0, acc) = acc | go (k, acc) = go (k - 1, acc + 1) in go (n, 0) end
datatype tree = Leaf | Node of tree * int * tree
(!! least t ==> r; REQUIRES: t <> Leaf; ENSURES: true; !!)
fun least (Node (Leaf, x, _)) = x | least (Node (l, _, _)) = least l
structure Stack = struct
  (!! top s ==> x; REQUIRES: s <> []; ENSURES: true; !!)
  fun top (s : int list) = let val x :: _ = s in x end
end
functor Scale (M : sig val f : int -> int end) = struct
  (!! by (x, n) ==> r; REQUIRES: n > 0; ENSURES: true; !!)
  fun by (x, n) = M.f x div n
end
structure Double = Scale (struct fun f x = 2 * x end)
(!! quarter x ==> r; REQUIRES: true; ENSURES: true; !!)
fun quarter x = Double.by (x, 8) + Stack.top [x]
(!! dot (xs, ys) ==> r; REQUIRES: length xs = length ys; ENSURES: true; !!)
fun dot ([], []) = 0 | dot (x :: xs, y :: ys) = x * y + dot (xs, ys)
(!! squares n ==> l; REQUIRES: n >= 0; ENSURES: true; !!)
fun squares n = List.tabulate (n, fn i => i * i)
(!! mean l ==> r; REQUIRES: not (null l); ENSURES: true; !!)
fun mean l = foldl op+ 0 l div length l
