exception Negative of int
datatype exp = Num of int | Quot of exp * exp | Sum of exp list
fun eval (Num n) = n
  | eval (Quot (a, b)) = eval a div eval b
  | eval (Sum es) = foldl op+ 0 (map eval es)
fun fact n = if n < 0 then raise Negative n else if n = 0 then 1 else n * fact (n - 1)
fun sum xs = if null xs then 0 else hd xs + sum (tl xs)
fun gcd (a, b) = if b <= 0 then a else gcd (b, a mod b)
fun digits n = if n < 10 then fact n else 1 + digits (n div 10)
fun even 0 = true | even n = if n < 0 then raise Negative n else odd (n - 1)
and odd 0 = false | odd n = even (n - 1)
fun collatz n = if n = 1 then 0 else if n < 1 then raise Negative n
  else 1 + collatz (if n mod 2 = 0 then n div 2 else 3 * n + 1)
fun lookup (_, []) = raise Empty | lookup (k, (a, b) :: rest) = if k = a then b else lookup (k, rest)
fun orZero f x = f x handle Negative n => n | _ => 0
val evaluated = map (orZero eval) [Quot (Num 6, Num 2), Sum [Num 1, Quot (Num 1, Num 0)]]
val facts = map (orZero fact) [5, ~2]
val others = (orZero sum [1, 2], orZero gcd (12, 18), orZero digits 1234, orZero collatz 6)
val parity = (even 4 handle Negative _ => false, odd ~1 handle Negative _ => true)
val found = map (orZero lookup) [("a", [("a", 1)]), ("b", [("a", 1)])]
fun findFirst p (xs : 'a list) =
  let exception Found of 'a
      fun scan [] = () | scan (x :: rest) = if p x then raise Found x else scan rest
  in (scan xs; NONE) handle Found x => SOME x end
datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
fun leftmost (t : 'a tree) =
  let exception Found of 'a tree
      fun walk Leaf = () | walk (n as Node (l, _, _)) = (walk l; raise Found n)
  in (walk t; Leaf) handle Found n => n end
fun any p (xs : 'a list) =
  let exception Witness of 'a
  in (app (fn x => if p x then raise Witness x else ()) xs; false) handle Witness _ => true end
fun firstOf xs = findFirst (fn _ => true) xs
structure Search : sig val firstOf : 'a list -> 'a option end = struct val firstOf = firstOf end
val generic =
  (Search.firstOf [{name = "a"}], leftmost (Node (Node (Leaf, "x", Leaf), "y", Leaf)), any not [false])
val first = (findFirst (fn n => n > 1) [1, 2, 3], findFirst (fn _ => false) [1])
fun product xs =
  let exception Zero
  in foldl (fn (0, _) => raise Zero | (x, p) => x * p) 1 xs handle Zero => 0 end
val products = map product [[2, 3], [2, 0]]
val once = let exception Local in (raise Local) handle Local => 1 end
