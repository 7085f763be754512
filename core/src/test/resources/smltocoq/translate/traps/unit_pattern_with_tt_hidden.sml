(* Coq's tt is written in full here, and a qualified name is no binder. *)
datatype mark = tt | ff
datatype 'a stream = Cons of 'a * (unit -> 'a stream)
fun from x = Cons (x, fn () => from x)
val later = fn () => 3
val case_1 = (case from 1 of Cons (x, _) => x) + later () = 4
