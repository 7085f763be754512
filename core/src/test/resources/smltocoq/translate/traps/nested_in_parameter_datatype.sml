functor Rose (S : sig datatype 'a seq = Nil | Cons of 'a * 'a seq end) = struct
  datatype t = T of t S.seq
end
structure R = Rose (struct datatype 'a seq = Nil | Cons of 'a * 'a seq end)
val case_1 = true

signature CONTAINERS = sig
  datatype 'a seq = Nil | Cons of 'a * 'a seq
  datatype 'a rose = Rose of 'a * 'a rose seq
  datatype 'a stream = More of 'a * (unit -> 'a stream)
  datatype ('a, 'b) either = Left of 'a | Right of 'b
  datatype own = Own of own seq
end
structure S = struct
  datatype 'a seq = Nil | Cons of 'a * 'a seq
  datatype 'a rose = Rose of 'a * 'a rose seq
  datatype 'a stream = More of 'a * (unit -> 'a stream)
  datatype ('a, 'b) either = Left of 'a | Right of 'b
  datatype own = Own of own seq
end
functor Nest (S : CONTAINERS) = struct
  datatype 'a wrap = Wrap of 'a S.rose list
  datatype u = U of (u wrap, S.own) S.either | V of v S.seq
  and v = W of u S.rose | X
  datatype endless = Endless of endless S.stream S.rose
  fun fail () : endless * u = raise Div
  (!! same (a, b) ==> r; REQUIRES: true; ENSURES: r = (b = a); !!)
  fun same (a : u S.seq, b) = a = b
  exception Carry of u
  fun carry x = (raise Carry x) handle Carry y => y
end
structure N = Nest (S)
val u = N.U (S.Left (N.Wrap [S.Rose (N.V (S.Cons (N.X, S.Nil)), S.Nil)]))
val case_2 = N.same (S.Cons (N.carry u, S.Nil), S.Cons (u, S.Nil))
val case_3 = u <> N.U (S.Right (S.Own S.Nil))

(* Coq cannot nest in an abstract type, so only an application has the datatype. *)
functor Tree (type 'a t val empty : 'a t) = struct
  datatype tree = Tree of tree t
  val leaf = Tree empty
end
structure Lists = Tree (type 'a t = 'a list val empty = [])
val case_4 = case Lists.leaf of Lists.Tree l => null l
