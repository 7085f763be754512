structure Susp :>
sig
  type 'a susp
  val delay : (unit -> 'a) -> 'a susp
  val force : 'a susp -> 'a
end =
struct
  type 'a susp = (unit -> 'a) ref

  fun delay compute = ref compute

  fun force cell =
    let val value = !cell ()
    in cell := (fn () => value); value end
end
