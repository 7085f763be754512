datatype ('a, 'b) either = Left of 'a | Right of 'b
exception Stop of (int, string) either
val case_1 = ((raise Stop (Left 1)) handle Stop (Left n) => n) = 1

datatype ('a, 'b, 'c) three = One | Two of 'b | Three of 'c * 'a | Swap of ('b, 'c, 'a) three
datatype 'a some = Some of ('a, int) more | None
and ('a, 'b) more = More of 'b * 'a some
exception Many of (int, string, bool) three * {side : (char, unit) either} * string some
val many = (Swap (Three (1, "a")), {side = Left #"c"}, Some (More (2, None)))
val case_2 = ((raise Many many) handle Many x => x) = many

fun 'a escape (x : 'a) =
  let exception Out of (int, 'a) either
  in (raise Out (Right x)) handle Out (Right y) => SOME y | Out _ => NONE end
val case_3 = escape "a" = SOME "a"

(* Only an application knows how to encode the parameter's type. *)
functor Search (type t) = struct
  exception Found of (t, int) either
  fun find p l =
    (app (fn x => if p x then raise Found (Left x) else ()) l; NONE)
    handle Found (Left x) => SOME x
end
structure Ints = Search (type t = int)
val case_4 = Ints.find (fn x => x > 1) [1, 2, 3] = SOME 2

(* Coq would call an anonymous instance of Decode `d`, and one of Encode `e`. *)
datatype d = e | Next of d
exception Deep of d
val case_9 = ((raise Deep (Next e)) handle Deep x => x) = Next e
