fun colour ("red", 0) = 1
  | colour (_, 1000000) = 2
  | colour ("green", n) = n
  | colour (_, ~1) = 4
  | colour _ = 5
val case_1 = map colour [("red", 0), ("red", 1000000), ("green", ~1), ("x", ~1), ("red", 1)] = [1, 2, ~1, 4, 5]

fun token (#"<" :: #"=" :: rest) = ("le", rest)
  | token (#"<" :: rest) = ("lt", rest)
  | token (all as c :: _) = (str c, all)
  | token [] = ("", [])
val case_2 = map (#1 o token o explode) ["<=", "<", "<>", "a", ""] = ["le", "lt", "lt", "a", ""]

fun cell (op :: pair) = #1 pair | cell [] = 0
val rest = fn op :: (pair as (_, t)) => #1 pair + length t | _ => 0
fun redundant [] = 0 | redundant _ = 1 | redundant [_] = 2
val case_3 = cell [4] = 4 andalso rest [1, 2] = 2 andalso redundant [1] = 1

datatype suit = C | D | E | F | G
fun wide (C, _, _, _, _) = 1
  | wide (_, D, _, _, _) = 2
  | wide (_, _, E, _, _) = 3
  | wide (_, _, _, F, _) = 4
  | wide (_, _, _, _, G) = 5
  | wide _ = 6
val case_4 = wide (G, G, E, F, G) = 3 andalso wide (G, G, G, G, C) = 6

fun bits 0w0 = 0 | bits 0w255 = 8 | bits _ = ~1
val tenth = #10 (1, 2, 3, 4, 5, 6, 7, 8, 9, 10)
val case_5 = bits 0w255 = 8 andalso tenth = 10 andalso #1 {1 = 7} = 7

(* The right operand would not return. *)
fun spin n : bool = spin (n + 1)
fun search p [] = false | search p (x :: xs) = p x orelse search p xs
val case_6 = (true orelse spin 0) andalso search (fn n => n = 1 orelse spin n) [1, 2]

(* Equations would compute these calls to prove an eliminator. *)
fun never () = spin 0
fun seldom true = spin 1 | seldom false = true
val case_7 = seldom false
fun total [] = if spin 0 then 1 else 0
  | total [x] = x
  | total (x :: xs) = x + total xs
val case_8 = total [1, 2] = 3
