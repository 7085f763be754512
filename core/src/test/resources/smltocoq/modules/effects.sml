signature SOURCE = sig exception Done val next : int -> int end
structure Count : SOURCE = struct exception Done fun next 0 = raise Done | next n = n - 1 end

(* The handler has to see into the argument. *)
functor Safe (S : SOURCE) =
struct
  fun step n = S.next n handle S.Done => ~1
  fun plain n = S.next n
end
structure SafeCount = Safe (Count)
val steps = (SafeCount.step 3, SafeCount.step 0)

(* A later handler reaches through an application. *)
functor Double (S : SOURCE) = struct fun next n = S.next (S.next n) end
structure Twice = Double (Count)
val through = (Twice.next 5, Twice.next 1 handle Count.Done => 99)

(* Each application makes its own exception. *)
functor Fresh () = struct exception Stop fun stop () : int = raise Stop end
structure A = Fresh () and B = Fresh ()
val apart = (A.stop () handle B.Stop => 1 | A.Stop => 2, B.stop () handle A.Stop => 1 | B.Stop => 2)

functor Own (val n : int) =
struct
  exception Big of int
  fun check k = if k > n then raise Big k else k
  fun clip k = check k handle Big m => n - m
end
structure Five = Own (val n = 5) and Six = Own (val n = 6)
val clipped = (Five.clip 7, Six.clip 7, Six.check 9 handle Five.Big _ => 0 | Six.Big m => m)

(* An exception and a raising function that reach the signature through adapters. *)
structure Passed :> sig exception Empty exception Done val hd : int list -> int end =
struct exception Empty = List.Empty open Count val hd = hd end
val passed = (Passed.hd [] handle Passed.Empty => 1, Count.next 0 handle Passed.Done => 2)
