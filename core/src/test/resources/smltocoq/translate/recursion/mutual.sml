(* structural *)
fun evens [] = []
  | evens (x :: xs) = x :: odds xs
(* structural *)
and odds [] = []
  | odds (_ :: xs) = evens xs
(* measure `n`; diverges *)
fun isEven 0 = true
  | isEven n = isOdd (n - 1)
(* measure `n`; diverges *)
and isOdd 0 = false
  | isOdd n = isEven (n - 1)

datatype 'a rose = Rose of 'a * 'a rose list
(* rose `Rose (_, kids)`, measured by its size *)
fun count (Rose (_, kids)) = 1 + countAll kids
(* list `ts`, measured by its size *)
and countAll [] = 0
  | countAll (t :: ts) = count t + countAll ts
(* rose `Rose (x, kids)`, measured by its size *)
fun relabel f (Rose (x, kids)) = Rose (f x, relabelAll f kids)
(* list `ts`, measured by its size *)
and relabelAll f ts = case ts of [] => [] | t :: ts => relabel f t :: relabelAll f ts

datatype term = Num of int | Cond of test * term * term | Oops
     and test = Zero of term | Both of test * test
(* term `Cond (c, a, b)`, measured by its size *)
fun value (_, Num n) = n
  | value (d, Cond (c, a, b)) = if holds (d, c) then value (d, a) else value (d, b)
  | value (_, Oops) = raise Domain
(* its test argument, measured by its size *)
and holds (d, Zero t) = value (d, t) = d
  | holds (d, Both (a, b)) = holds (d, a) andalso holds (d, b)

(* lexicographic measure `(length cs, 1)` *)
fun skip [] = []
  | skip (#" " :: cs) = skip cs
  | skip cs = word (cs, [])
(* lexicographic measure `(length cs, 0)` *)
and word ([], w) = [implode (rev w)]
  | word (c :: cs, w) = if c = #" " then implode (rev w) :: skip cs else word (cs, c :: w)

(* lexicographic measure `(length rest, 0, length rest)` *)
fun quick [] = []
  | quick (pivot :: rest) = around pivot ([], [], rest)
and around p (left, right, []) = quick left @ p :: quick right
  | around p (left, right, x :: xs) =
      if x <= p then around p (x :: left, right, xs) else around p (left, x :: right, xs)

(* structural recursion on the rose `Rose (_, kids)` *)
fun height (Rose (_, kids)) = 1 + tallest kids
(* structural recursion, in `height` *)
and tallest ts = foldl Int.max 0 (map (abs o height) ts)

datatype block = Block of statement list and statement = Skip | Nested of block
(* structural *)
fun blocks (Block body) = foldl op+ 1 (map inner body)
(* structural *)
and inner s = case s of Skip => 0 | Nested b => blocks b

(* general *)
fun ping (n, x) = if n = 1 then x else pong (3 * n + 1) x
(* general *)
and pong n x = if n mod 2 = 0 then pong (n div 2) x else ping (n, x)

val r = Rose (1, [Rose (2, []), Rose (3, [])])
val nested = (quick [2, 3, 1], height r, blocks (Block [Nested (Block [Skip])]))
val results =
  (evens [1, 2, 3], isEven 10, isOdd 10, count r, relabel Int.toString r,
   value (0, Cond (Both (Zero (Num 0), Zero (Num 1)), Oops, Num 7)), skip (explode " a bc"), ping (7, "x"))
