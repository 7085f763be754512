(* Each section is a program of its own. Its last contract is false in SML, because something raises
   or loops, mostly on the one input R. The title starts with what the translator says of it. *)

(* == RETURNS: division by zero *)
(!! f n ==> r; REQUIRES: true; ENSURES: r >= 0; !!)
fun f n = if n = R then 1 div 0 else 0

(* == RETURNS: an argument that is only measured *)
(!! f n ==> r; REQUIRES: true; ENSURES: r >= 0; !!)
fun f n = if n = R then length (tl []) else 0

(* == RETURNS: a dead binding *)
(!! f n ==> r; REQUIRES: true; ENSURES: r = 0; !!)
fun f n = let val _ = 1 mod (n - R) in 0 end

(* == RETURNS: an ignored raise *)
(!! f n ==> r; REQUIRES: true; ENSURES: r = 0; !!)
fun f n = (ignore (if n = R then raise Fail "no" else 1); 0)

(* == RETURNS: a missing clause *)
(!! f n ==> r; REQUIRES: true; ENSURES: r = (); !!)
fun f n = case n = R of false => ()

(* == RETURNS: a val that does not match *)
(!! f n ==> r; REQUIRES: true; ENSURES: r = 0; !!)
fun f n = let val false = n = R in 0 end

(* == RETURNS: a member of the Basis *)
(!! f n ==> r; REQUIRES: true; ENSURES: r = 0; !!)
fun f n = #1 (0, chr (if n = R then 256 else 0))

(* == RETURNS: a closure in a list in a structure *)
structure S = struct val all = [fn n => 1 div (n - R)] end
(!! f n ==> r; REQUIRES: true; ENSURES: true; !!)
fun f n = map (fn g => g n) S.all

(* == RETURNS: a closure in a datatype *)
datatype box = Box of int -> int
val box = Box (fn n => valOf (if n = R then NONE else SOME 0))
fun run (Box g) n = g n
(!! f n ==> r; REQUIRES: true; ENSURES: true; !!)
fun f n = run box n

(* == RETURNS: a functor's argument *)
functor F (M : sig val g : int -> int end) = struct
  (!! h n ==> r; REQUIRES: true; ENSURES: true; !!)
  fun h n = M.g n div (n * n + 1)
end
structure A = F (struct fun g n = 1 div (n - R) end)
(!! f n ==> r; REQUIRES: true; ENSURES: true; !!)
fun f n = A.h n

(* == RETURNS: a handler for something else *)
(!! f n ==> r; REQUIRES: true; ENSURES: true; !!)
fun f n = 1 div (n - R) handle Empty => 0

(* == RETURNS: a result that does not fit the output *)
(!! f n ==> SOME r; REQUIRES: true; ENSURES: r = n; !!)
fun f n = if n = R then NONE else SOME n

(* == RETURNS: ENSURES raises *)
(!! f n ==> r; REQUIRES: true; ENSURES: length (tl r) >= 0; !!)
fun f n = if n = R then [] else [n]

(* == RETURNS: ENSURES raises under a handler for something else *)
(!! f n ==> r; REQUIRES: true; ENSURES: (length (tl r) >= 0 handle Div => true); !!)
fun f n = if n = R then [] else [n]

(* == RETURNS: ENSURES calls a result that raises *)
(!! f n ==> g; REQUIRES: true; ENSURES: g 0 = 0; !!)
fun f n = fn x => x div (n - R)

(* == RETURNS: REQUIRES raises *)
(!! f n ==> r; REQUIRES: 0 div (n - R) = 0; ENSURES: true; !!)
fun f (n : int) = n

(* == RETURNS: a dead call that counts down for ever *)
fun down 0 = 0 | down n = down (n - 1)
(!! f n ==> r; REQUIRES: true; ENSURES: r = 0; !!)
fun f n = let val _ = down (if n = R then ~1 else 0) in 0 end

(* == RETURNS: a loop whose result is unit *)
fun spin (n : int) : unit = spin n
(!! f n ==> r; REQUIRES: true; ENSURES: r = (); !!)
fun f n = if n = R then spin n else ()

(* == RETURNS: a dead call of itself *)
(!! f n ==> r; REQUIRES: true; ENSURES: r = 0; !!)
fun f n = if n = R then (f n; 0) else 0

(* == RETURNS: a loop under a handler that names its exception *)
fun down 0 = 0 | down n = down (n - 1)
(!! f n ==> r; REQUIRES: true; ENSURES: true; !!)
fun f n = (hd [down (if n = R then ~1 else 0)]) handle Match => 0

(* == RETURNS: a loop that is only under its own handler *)
(!! f n ==> r; REQUIRES: true; ENSURES: true; !!)
fun f n = if n = R then f n handle Div => 0 else 1 div (n * n + 1)

(* == RETURNS: a stated measure whose recursion leaves REQUIRES *)
(!! f n ==> r; REQUIRES: n >= 0; ENSURES: true; DECREASES: n; !!)
fun f n = if n = 0 then 0 else if n = R then f ~1 else f (n - 1)

(* == RETURNS: a stream that raises later *)
datatype stream = Cons of int * (unit -> stream)
fun from n = Cons (1 div (n - R), fn () => from (n + 1))
(!! f n ==> r; REQUIRES: n <> R; ENSURES: true; !!)
fun f n = let val Cons (_, rest) = from n in ignore (rest ()) end

(* == RESULT: a loop under a handler for anything *)
fun down 0 = 0 | down n = down (n - 1)
(!! f n ==> r; REQUIRES: true; ENSURES: true; !!)
fun f n = down (if n = R then ~1 else 0) handle _ => 0

(* == RESULT: a loop that is passed to such a handler *)
fun down 0 = 0 | down n = down (n - 1)
fun try g = g () handle _ => 0
(!! f n ==> r; REQUIRES: true; ENSURES: true; !!)
fun f n = try (fn () => down (if n = R then ~1 else 0))

(* == RESULT: a lazy list that has no end *)
datatype lazy = Nil | Cons of int * (unit -> lazy)
(!! f l ==> r; REQUIRES: true; ENSURES: r >= 0; !!)
fun f Nil = 0 | f (Cons (_, rest)) = 1 + f (rest ())

(* == RESULT: a reader that has no end *)
(!! f n ==> r; REQUIRES: true; ENSURES: true; !!)
fun f n = StringCvt.skipWS (fn k => if k = R then SOME (#" ", k) else NONE) n

(* == RESULT: a member of the Basis that has no twin *)
(!! f n ==> r; REQUIRES: true; ENSURES: true; !!)
fun f n = Substring.dropl (fn _ => 1 div (n - R) = 0) (Substring.full "a")
