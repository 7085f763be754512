(* Nothing that a weak pointer reaches is collected. *)
structure Weak :>
sig
  type 'a weak
  val weak : 'a -> 'a weak
  val strong : 'a weak -> 'a option
end =
struct
  type 'a weak = 'a option

  fun weak value = SOME value
  fun strong pointer = pointer
end
