datatype a = x | go | P | I | step | h | b of a * a | v of a list | A | H
datatype 'a bool = true' | eqb of 'a * 'a bool | conj of 'a bool list | Eq | fst
datatype Forall = Forall of (int * Forall) list | eq_refl | inhabitant
datatype t = T of t * t | U
datatype t = T of t list | V
val r = {a = x, x = 1, y = [go], eq = V}
val same = (r = r, v [b (x, I)] = v [b (x, P)], eqb (1, fst) = Eq, Forall [(1, eq_refl)] = inhabitant)
