(* Equations names what a clause leaves unnamed after its type: l, z, p, t. *)
fun lengths ([], l) = length l
  | lengths (l, []) = 10 * length l
  | lengths (_, l) = 100 * length l
fun second (_ : int, z : int) = z
fun small 0 p = p
  | small 1 p = p + 1
  | small _ p = p + 2
datatype tree = Leaf | Node of tree * tree
fun right (Node (_, t)) = t
  | right t = t
fun f (_ : int -> int) [] = 0
  | f _ (_ :: rest) = 1 + f (fn n => n) rest
fun l [] (_ : int list) = 0
  | l (_ :: rest) _ = 1 + l rest []
val case_1 = (lengths ([1], [] : int list), lengths ([1], [1, 2])) = (10, 200)
val case_2 = second (1, 2) = 2 andalso small 7 1 = 3
val case_3 = right (Node (Leaf, Node (Leaf, Leaf))) = Node (Leaf, Leaf)
val case_4 = f abs [1, 2] = 2 andalso l [1, 2] [] = 2

(* Variables named like what the translation itself needs. *)
fun library (fst, negb, Z, list, unit) =
  if not (#1 (fst, 0) = negb) then length ([] : int list) + Z else list + unit
val x1 = 5
fun parameter _ = x1
datatype coin = H | T | A
fun toss (a, b) = if a = b then H else T
fun top (x :: _) = (x, H, A)
val case_5 = library (1, 2, 3, 4, 5) = 3 andalso parameter () = 5
val case_6 = toss (1, 1) = H andalso top [1] = (1, H, A)

(* Simultaneous bindings, and code that is moved under other binders. *)
val swapped = let val a = 1 val b = 2 val a = b and b = a in (a, b) end
fun outer x =
  let fun go 0 = x | go n = let val x = n in x + go (n - 1) end
      val x = 100
  in go 2 + x end
fun named s = case (s, 1) of ("a", _) => s | (_, s1) => Int.toString s1 ^ s
val case_7 = swapped = (2, 1) andalso outer 10 = 113 andalso named "b" = "1b"

(* Words that only some of Coq's commands take for their own. *)
structure Eval = struct datatype t = Eval of int | Notation val one = Eval 1 end
signature Import = sig val Inline : int end
structure Export : Import = struct val Inline = 2 end
val case_8 = Eval.one <> Eval.Notation andalso Export.Inline = 2

(* Rocq reads a path that starts with Coq as one into its own library. *)
structure Coq = struct val answer = 42 end
val case_9 = Coq.answer = 42
