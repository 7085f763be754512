(* general *)
fun collatz 1 = 0
  | collatz n = 1 + collatz (if n mod 2 = 0 then n div 2 else 3 * n + 1)
(* general *)
fun forever n = forever (n + 1)
(* general *)
fun until done step x = if done x then x else until done step (step x)
(* general *)
fun mcCarthy n = if n > 100 then n - 10 else mcCarthy (mcCarthy (n + 11))
(* measure `n`; it is `logarithm_general` *)
fun logarithm (base, n) = if n = 0 then 0 else 1 + logarithm (base, n div base)
(* A negative count ends when the list is empty, so it may not give diverges. *)
(* measure `n`; where `n < 0` it is `tuples_general` *)
fun tuples 0 _ = [[]]
  | tuples n xs = foldr (fn (x, all) => map (fn t => x :: t) (tuples (n - 1) xs) @ all) [] xs
(* Past zero the count meets a second end. *)
(* measure *)
fun twoEnds n = if n = 0 orelse n = ~7 then n else twoEnds (n - 1)
(* An equation for 0 would run for ever, in these two. *)
(* measure `n` *)
fun steps 1 = 0
  | steps n = if n < 0 then 0 else collatz n + steps (n - 1)
(* it is `fromOne_general` *)
fun fromOne 1 = 1
  | fromOne n = foldl (fn (k, sum) => sum + fromOne (n - 1)) 1 [n]
(* general *)
fun newton (x, guess) =
  if abs (guess * guess - x) < 1e~9 then guess else newton (x, (guess + x / guess) / 2.0)

val results =
  (collatz 27, true orelse forever 0, until (fn n => n > 100) (fn n => n * 2) 1, mcCarthy 3,
   logarithm (~2, 9), tuples ~1 ([] : int list), tuples 2 [0, 1], twoEnds ~2, floor (newton (2.0, 1.0) * 100.0))
