datatype day = Mon | Tue | Wed | Sat | Sun
fun weekend (Sat | Sun) = true
  | weekend _ = false
fun hours d = case d of (Sat | Sun) => 0 | (Mon | Tue | Wed) => 8
val case_1 = map weekend [Mon, Sat, Sun] = [false, true, true] andalso hours Tue = 8

datatype exp = Num of int | Add of exp * exp | Mul of exp * exp | Neg of exp
fun leaves (Num _) = 1
  | leaves (Add (a, b) | Mul (a, b)) = leaves a + leaves b
  | leaves (Neg a) = leaves a
fun depth e =
  case e of
    Num _ => 0
  | (Add (a, b) | Mul (b, a)) => 1 + Int.max (depth a, depth b)
  | Neg a => 1 + depth a
val case_2 = leaves (Mul (Num 1, Add (Num 2, Num 3))) = 3 andalso depth (Neg (Mul (Num 1, Num 2))) = 2

fun vowel (#"a" | #"e" | #"i" | #"o" | #"u") = true
  | vowel _ = false
fun other (("none", x) | (x, "none")) = x
  | other (x, y) = x ^ y
val case_3 = List.filter vowel (explode "house") = explode "oue"
val case_4 = map other [("none", "a"), ("b", "none"), ("c", "d")] = ["a", "b", "cd"]

(* The first alternative that matches binds the variables. *)
fun first ((SOME x, _) | (_, SOME x)) =
      let fun times 0 = 0 | times n = if n < 0 then 0 else x + times (n - 1) in times 2 end
  | first _ = 0
val case_5 = map first [(SOME 1, SOME 2), (NONE, SOME 2), (NONE, NONE)] = [2, 4, 0]

fun both (whole as (1 | 2) :: ([] | [(3 | 4)])) = length whole | both _ = 0
val case_6 = map both [[1], [2, 4], [2, 5], []] = [1, 2, 0, 0]

datatype side = Left of int | Right of int
val (Left n | Right n) = Right 7
fun value s = let val (Left k | Right k) = s in k + 1 end
val case_7 = n = 7 andalso value (Left 1) = 2

exception A of int and B of int
fun risky k = if k > 0 then raise A k else if k < 0 then raise B k else 10 div k
fun safe k = risky k handle (A j | B j) => j | (Div | Empty) => 0
val case_8 = map safe [3, ~3, 0] = [3, ~3, 0]

fun corner {x = (0 | 9), y = (0 | 9), name} = name | corner _ = ""
val case_9 = corner {x = 9, y = 0, name = "c"} = "c"

val empty = #[]
val v = #[1, 2, 3]
fun sum #[] = 0
  | sum (#[x] | #[x, 0]) = x
  | sum #[x, y] = x + y
  | sum w = Vector.foldl op+ 0 w
val case_10 = map sum [empty, #[4], #[5, 0], #[1, 2], v] = [0, 4, 5, 3, 6]
val case_11 = Vector.length (empty : string vector) = 0 andalso v = Vector.fromList [1, 2, 3]

datatype tree = Node of tree vector
fun spine (Node #[only]) = 1 + spine only
  | spine (Node (all as #[_, _])) = Vector.length all
  | spine _ = 0
val #[p, q] = #["p", "q"]
val case_12 = spine (Node #[Node #[Node #[], Node #[]]]) = 3 andalso p ^ q = "pq"
val case_13 = (case v of #[_] => false | #[a, _, c] => a < c | _ => false)
