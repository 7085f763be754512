(* Parsers that recurse on the input that another call has left. *)
(* induction: sum_more_atom list *)
datatype token = NUM of int | PLUS | OPEN | CLOSE | COMMA
exception Syntax

fun expect (wanted, t :: rest) = if t = wanted then rest else raise Syntax
  | expect (_, []) = raise Syntax

fun sum tokens = more (atom tokens)
and more (total, PLUS :: rest) = let val (n, left) = atom rest in more (total + n, left) end
  | more done = done
and atom (NUM n :: rest) = (n, rest)
  | atom (OPEN :: rest) = let val (n, left) = sum rest in (n, expect (CLOSE, left)) end
  | atom _ = raise Syntax

fun list tokens =
  case sum tokens of
    (n, COMMA :: rest) => n :: list rest
  | (n, _) => [n]

(* What it leaves may be longer than what it got, so no test may cut it short. *)
fun expand (0 :: rest) = (0, rest)
  | expand (n :: rest) = let val (m, left) = expand (n - 1 :: rest) in (m + 1, 0 :: left) end
  | expand [] = (0, [])
fun steps [] = 0
  | steps ns = let val (_, left) = expand ns in 1 + steps left end

val case_1 = list [NUM 1, PLUS, OPEN, NUM 2, PLUS, NUM 3, CLOSE, COMMA, NUM 4] = [6, 4]
val case_2 = steps [3] = 4
