Control.Print.printDepth := 100;
val _ = Control.Print.printLength := 100
val () = Control.polyEqWarn := false
fun showAll depth = (Control.Print.printDepth := depth; true)

val infinity = valOf Int.maxInt
fun least xs = foldl Int.min infinity xs
val case_1 = least [3, 2] = 2 andalso least [] = infinity andalso showAll 50
val case_2 = valOf Int.minInt = ~infinity - 1 andalso isSome Int.precision

structure I = Int
functor Top (N : sig eqtype int val maxInt : int option end) = struct val top = valOf N.maxInt end
structure T = Top (Int)
val case_3 = T.top = infinity andalso I.maxInt = SOME infinity
val case_4 = not (isSome IntInf.maxInt orelse isSome LargeInt.precision)

fun factorial (0 : IntInf.int) = 1 : IntInf.int
  | factorial n = if n < 0 then 1 else n * factorial (n - 1)
val big = factorial 25
val case_5 = big = 15511210043330985984000000 andalso IntInf.toInt (big mod 1009) < 1009
val case_6 = Int.toLarge infinity + 1 > Int.toLarge infinity andalso IntInf.pow (2, 70) div 4 > 0

(* None of these handlers can meet an overflow. *)
fun share (a, b) = (a + 1) div b handle Div => 0
fun head xs = hd xs div 2 handle _ => 0
fun large (n : IntInf.int) = n * n handle Overflow => 0
fun try f = f () handle _ => 0
fun passed n = (n + 1) div n handle e => raise e
val case_7 = share (1, 0) + head [] + try (fn () => hd []) + passed 1 = 2 andalso large 3 = 9
