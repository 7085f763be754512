fun total xs = let fun go [] = 0 | go (y :: ys) = y + go ys in go xs end
fun total xs = let fun go [] = 1 | go (y :: ys) = y * go ys in go xs end
fun first (x :: _) = x
fun early xs = first xs
fun first (_ :: y :: _) = y
val case_1 = total [2, 3] = 6 andalso early [1, 2] = 1 andalso first (tl [1, 2, 3]) = 3

infix 6 plus
fun a plus b = a + b
val three = 1 plus 2
infixr 7 plus
fun a plus b = a - b
val case_2 = three = 3 andalso 10 plus 3 plus 2 = 9 andalso foldl op plus 0 [1] = 1

fun size_elim n = n
fun size [] = 0 | size (_ :: t) = 1 + size t
type t = int
type t = t * t
val t : t = (1, 2)
val t_1 = 7
fun shadow t_1 = t_1 + #1 t
val case_3 = size_elim (size [1]) = 1 andalso shadow t_1 = 8;

1 + 1;
it * 3;
val case_4 = it = 6
