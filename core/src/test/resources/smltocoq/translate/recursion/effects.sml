exception Seven
fun check n = if n = 7 then raise Seven else n
(* measure `n`; diverges *)
fun triangle n = if n = 0 then 0 else check n + triangle (n - 1)
(* list `ns`, measured by its length *)
fun reach (sum, ns) = if hd ns >= sum then 0 else 1 + reach (sum - hd ns, tl ns)

datatype 'a seq = Nil | Cons of 'a * (unit -> 'a seq)
(* structural *)
fun toList Nil = []
  | toList (Cons (x, rest)) = x :: toList (rest ())

(* list `rest`, measured by its length *)
fun traced [] = 0
  | traced [x] = x
  | traced (x :: y :: rest) = (print ("at " ^ PolyML.makestring (x, []) ^ "\n"); traced (x + y :: rest))

val handled = (triangle 9 handle Seven => 0, reach (5, [2, 2, 2]), reach (9, [1]) handle Empty => ~1)
val others = (toList (Cons (1, fn () => Nil)), traced [1, 2])
