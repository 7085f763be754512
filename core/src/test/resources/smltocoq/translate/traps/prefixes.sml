(* induction: sum f x *)
(* Under a measure, Equations takes a variable that starts with the function's name for the function. *)
fun sum (sum_so_far, []) = sum_so_far
  | sum (sum_so_far, summand :: rest) = sum (sum_so_far + summand, rest)
fun f (func, []) = []
  | f (func, l) = case l of first :: rest => func first :: f (func, rest) | [] => []
fun x (n, xs) = if n <= 0 then xs else x (n - 1, n :: xs)
val case_1 = sum (0, [1, 2]) = 3 andalso f (~, [1]) = [~1] andalso x (2, []) = [1, 2]

(* Coq itself names these variables so. *)
fun p 0 = 1
  | p n = 2 * p (n - 1)
fun z (_ : int, []) = 0
  | z (_, n :: rest) = 1 + z (n, rest)
fun e n = if n <= 0 then 0 else 1 + e (n - 1)
fun a (n, []) = n
  | a (n, _ :: rest) = a (n + 1, rest)
fun A (0, n) = n + 1
  | A (m, 0) = A (m - 1, 1)
  | A (m, n) = A (m - 1, A (m, n - 1))
val case_2 = (p 3, z (0, [1]), e 2, a (0, ["b"]), A (2, 2)) = (8, 1, 2, 1, 7)
