(* structural *)
fun split [] = ([], [])
  | split [x] = ([x], [])
  | split (x :: y :: rest) = let val (a, b) = split rest in (x :: a, y :: b) end
(* list `l`, measured by its length *)
fun shuffle [] = []
  | shuffle [x] = [x]
  | shuffle l = let val (a, b) = split l in shuffle a @ shuffle b end

structure Lists = struct
  fun deal l =
    let fun go ([], a, b) = (a, b) | go (x :: xs, a, b) = go (xs, x :: b, a)
    in go (l, [], []) end
  fun keep p [] = [] | keep p (x :: xs) = if p x then x :: keep p xs else keep p xs
end
(* list `l`, measured by its length *)
fun depth l = if length l < 2 then 0 else 1 + depth (#1 (Lists.deal l))
(* list `ns`, measured by its length *)
fun sieve [] = []
  | sieve (p :: ns) = p :: sieve (Lists.keep (fn n => n mod p <> 0) ns)

type date = int * int * int
fun without (d : date, ds : date list) =
  if null ds then [] else if hd ds = d then without (d, tl ds) else hd ds :: without (d, tl ds)
(* list `ds`, measured by its length *)
fun unique (ds : date list) = if null ds then [] else hd ds :: unique (without (hd ds, tl ds))

fun drop 0 l = l | drop n (_ :: xs) = drop (n - 1) xs | drop _ [] = raise Subscript
(* list `l`, measured by its length *)
fun halvings l = if length l < 2 then 0 else 1 + halvings (drop (length l div 2) l)

fun double [] = [] | double (x :: xs) = x :: x :: double xs
(* general *)
fun grow [] = 0
  | grow (x :: xs) = if length xs > 5 then x else grow (double xs)

datatype colour = R | B
datatype tree = E | T of colour * tree * int * tree
fun balance (B, T (R, T (R, a, x, b), y, c), z, d) = T (R, T (B, a, x, b), y, T (B, c, z, d))
  | balance (B, T (R, a, x, T (R, b, y, c)), z, d) = T (R, T (B, a, x, b), y, T (B, c, z, d))
  | balance (B, a, x, T (R, T (R, b, y, c), z, d)) = T (R, T (B, a, x, b), y, T (B, c, z, d))
  | balance (B, a, x, T (R, b, y, T (R, c, z, d))) = T (R, T (B, a, x, b), y, T (B, c, z, d))
  | balance node = T node

val balanced = balance (B, E, 1, T (R, E, 2, T (R, E, 3, E)))
val results =
  (shuffle [1, 2, 3, 4, 5], depth [1, 2, 3], sieve [2, 3, 4, 5], unique [(1, 1, 1), (1, 1, 1)],
   halvings [1, 2, 3], grow [1, 2, 3, 4])
