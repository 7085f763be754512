(* The container's first constructor would need a value of the type that is nested in it. *)
datatype ('a, 'b) either = Left of 'a | Right of 'b
datatype term = In of (term * term, int) either
fun left (In (Left (a, _))) = a
  | left _ = raise Fail "a leaf"
val case_1 = left (In (Left (In (Right 1), In (Right 2)))) = In (Right 1)

datatype ('r, 'v) layer = Neg of 'r | Leaf of ('r, 'v) either
datatype 'v exp = Fix of {layer : ('v exp, 'v) layer}
exception Stuck of string exp
val x = Fix {layer = Leaf (Right "x")}
val case_2 = ((raise Stuck x) handle Stuck e => e) = x
