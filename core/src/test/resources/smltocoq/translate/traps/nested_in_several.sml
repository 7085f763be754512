(* The guard check's time multiplies with each container and each pair on the way. *)
datatype 'a t23 = L | N2 of 'a t23 * 'a * 'a t23 | N3 of 'a t23 * 'a * 'a t23 * 'a * 'a t23
datatype 'a located = At of int * 'a
datatype exp = Var of string | Record of (string * exp located) t23 located
val r = Record (At (1, N2 (L, ("a", At (2, Var "x")), L)))
val case_1 = r = r andalso r <> Record (At (1, N2 (L, ("a", At (2, Var "y")), L)))
