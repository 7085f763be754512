exception Stop
fun check n = if n < 0 then raise Stop else n
fun attempt f x = SOME (f x) handle Stop => NONE
fun backup (f, g) = fn x => f x handle _ => g x
val viaVal = fn f => fn x => f x handle Stop => 0
fun twice f x = attempt f (valOf (attempt f x))
fun myMap f [] = [] | myMap f (x :: xs) = f x :: myMap f xs
val safe = backup (check, fn n => ~n)
val checkAll = map check
val try = attempt
val harmless = attempt (fn n => n + 1) 1
val results = (safe ~3, viaVal check ~1, twice check 2, try check ~1, map (attempt check) [1, ~1])
val own = myMap check [1, ~1] handle Stop => [0]
val partial = checkAll [~1] handle Stop => [0]
val listed = map (fn f => f ~1 handle Stop => 9) [check, abs]
val local' = let fun f n = check (n - 5) val g = f in g 1 handle Stop => 7 end
val fields = let val r = {run = check, base = 1} in #run r (~ (#base r)) handle Stop => 8 end
fun retry f n = if n = 0 then 0 else (f n handle Stop => 1) + retry (fn _ => raise Stop) (n - 1)
val retried = retry (fn n => n) 3
fun pick [] = raise Empty | pick (f :: _) = f
fun first fs = pick fs handle Empty => (fn n => n + 100)
val picked = (first [] 1, first [fn n => n] 1, first [check] ~1 handle Stop => 5)
datatype 'a seq = Nil | Cons of 'a * (unit -> 'a seq)
fun from n = Cons (n, fn () => from (n + 1))
fun smap f Nil = Nil | smap f (Cons (x, rest)) = Cons (f x, fn () => smap f (rest ()))
fun take (0, _) = [] | take (_, Nil) = raise Subscript
  | take (n, Cons (x, rest)) = x :: take (n - 1, rest ())
fun upTo (n, s) = take (n, s) handle Subscript => [] | Stop => [~1]
fun orNil s = smap check s handle Stop => Nil
val lazy = (upTo (2, from 1), upTo (2, Nil), upTo (3, smap (fn n => check (1 - n)) (from 0)))
val lowered = take (2, orNil (from 4))
datatype 'a parser = Parser of char list -> 'a * char list
fun run (Parser p) s = p s
val item = Parser (fn [] => raise Stop | c :: cs => (c, cs))
fun either (p, q) = Parser (fn s => run p s handle Stop => run q s)
val parsed = run (either (item, Parser (fn s => (#"?", s)))) []
