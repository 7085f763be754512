signature STACK = sig
  type t
  exception Empty
  exception Missing of int
  val empty : t
  val top : t -> int
  val at : t * int -> int
end
structure Plain :> STACK = struct
  type t = int list
  exception Empty
  exception Missing of int
  val empty = []
  fun top [] = raise Empty | top (x :: _) = x
  fun at ([], n) = raise Missing n | at (x :: l, n) = if n = 0 then x else at (l, n - 1)
end
val sealed = (Plain.top Plain.empty handle Empty => 1 | Plain.Empty => 2,
              Plain.at (Plain.empty, 3) handle Plain.Missing n => n)
functor Table (Key : sig eqtype t end) = struct
  exception NotFound of Key.t
  exception Full
  fun find (k, []) = raise NotFound k | find (k, (a, b) :: rest) = if k = a then b else find (k, rest)
  fun grow l = if length l > 1 then raise Full else 0 :: l
end
structure Ints = Table (type t = int)
structure Strings = Table (type t = string)
val keys = (Ints.find (3, []) handle Ints.NotFound k => k,
            Strings.find ("a", []) handle Strings.NotFound k => k)
val generative = (Ints.grow [1, 2] handle Strings.Full => [1] | Ints.Full => [2],
                  Strings.grow [1, 2] handle Ints.Full => [1] | Strings.Full => [2])
functor Guarded () = struct
  exception Own
  fun fail () = raise Own
  fun isOwn Own = true | isOwn _ = false
  fun guard f = f () handle Own => 0
end
structure First = Guarded ()
structure Second = Guarded ()
val owners = (First.isOwn First.Own, Second.isOwn First.Own, Second.isOwn Second.Own)
val guarded = (Second.guard Second.fail, Second.guard First.fail handle First.Own => 1)
functor Safe (S : STACK) = struct
  fun top s = SOME (S.top s) handle S.Empty => NONE
  fun code (S.Missing n) = n | code _ = 0
end
structure SafePlain = Safe (Plain)
val safe = (SafePlain.top Plain.empty, SafePlain.code (Plain.Missing 4))
functor User (X : sig val run : (unit -> int) -> int end) = struct
  val answer = X.run (fn () => raise Div)
end
structure Used = User (fun run f = f () handle Div => 7)
val used = Used.answer
structure Narrow : sig val first : int list -> int val try : (int -> int) -> int end = struct
  fun first (x :: _) = x
  fun try f = f 0 handle Match => ~1
end
val narrowed = (Narrow.first [] handle Match => 1, Narrow.try (fn 1 => 1))
local open Plain in val opened = top empty handle Empty => 5 end
