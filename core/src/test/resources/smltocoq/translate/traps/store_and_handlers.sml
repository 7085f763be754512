(* The store together with handlers, closures, cycles and higher-order functions. *)
exception Stop of int
val log : int list ref = ref []
fun note n = log := n :: !log
fun risky n = (note n; if n > 2 then raise Stop n else 10 div n)
val r1 = (app (fn n => ignore (risky n)) [1, 2, 3, 4]; 0) handle Stop k => k
val case_1 = r1 = 3 andalso !log = [3, 2, 1]
val case_2 = (risky 0 handle Div => hd (!log)) = 0
fun twice f x = f (f x)
fun tryAll [] = 0 | tryAll (f :: fs) = f () handle _ => tryAll fs
val c = ref 0
fun next () = (c := !c + 1; !c)
val case_3 = twice (fn x => x + next ()) 0 = 3
val case_4 = tryAll [fn () => (next (); raise Div), fn () => hd [], next] = 4
datatype 'a stream = Nil | Cons of 'a * (unit -> 'a stream)
fun from n = Cons (n, fn () => from (n + 1))
fun smap f Nil = Nil | smap f (Cons (x, r)) = Cons (f x, fn () => smap f (r ()))
fun take (0, _) = [] | take (_, Nil) = [] | take (n, Cons (x, r)) = x :: take (n - 1, r ())
val nats = from 0
val s = smap (fn x => x + next ()) nats
val case_5 = take (2, s) = [5, 7] andalso !c = 7
fun counter () = let val n = ref 0 in fn () => (n := !n + 1; !n) end
val tick = counter ()
val (t2, reset) = let val n = ref 0 in (fn () => (n := !n + 2; !n), fn () => n := 0) end
val case_6 = (tick (), tick (), t2 (), reset (), t2 ()) = (1, 2, 2, (), 2)
fun unclear (b, p) xs = let val x = ref 0 val y = ref 0 val z = if b then x else y
  in app (fn v => if p v then z := !z + 100 div v else ()) xs; (!x, !y) end
val case_7 = unclear (true, fn v => v > 1) [1, 2, 4] = (75, 0)
val case_8 = (unclear (false, fn v => 1 div v = 0) [0] handle Div => (9, 9)) = (9, 9)
val case_9 = unclear (false, fn v => next () > 0) [50] = (0, 2) andalso !c = 8
fun depth 0 = 0 | depth n = let val a = ref 1 val b = ref 2 val c = if n mod 2 = 0 then a else b in c := depth (n - 1); !a + !b end
val case_10 = depth 3 = 4
datatype 'a mlist = MNil | MCons of 'a * 'a mlist ref
val tail : int mlist ref = ref MNil
val cyc = MCons (1, ref (MCons (2, tail)))
val () = tail := cyc
fun mtake (0, _) = [] | mtake (_, MNil) = [] | mtake (n, MCons (x, ref rest)) = x :: mtake (n - 1, rest)
val case_11 = mtake (5, cyc) = [1, 2, 1, 2, 1]
fun second (MCons (_, ref (MCons (y, _)))) = SOME y | second (MCons (_, ref MNil)) = NONE | second MNil = NONE
val case_12 = second cyc = SOME 2 andalso second (MCons (1, ref MNil)) = NONE
fun countdown r = while !r > 0 do r := !r - 1
val () = countdown c
val case_13 = !c = 0
val i = ref 0;
while !i < 5 do (i := !i + 1; note (!i));
val case_14 = length (!log) = 9
exception Cell of int ref
fun leak n = let val r = ref n in raise Cell r end
val got = leak 3 handle Cell r => r
val case_15 = (got := !got + 1; !got) = 4
infix 3 +=
fun r += n = r := !r + n
val () = i += 2
val ref seven = i
val case_16 = seven = 7 andalso map ! (map ref [1, 2]) = [1, 2] andalso (ListPair.app op:= ([i], [1]); !i) = 1
val case_17 = let fun f (ref x) y = x + y val g = f i in i := 10; g 1 = 11 end
val gen = Int.toString o next
val case_18 = gen () ^ gen () = "12"
fun find p xs = let exception Found of int in (app (fn x => (next (); if p x then raise Found x else ())) xs; NONE) handle Found x => SOME x end
val case_19 = find (fn x => x > 1) [1, 2, 3] = SOME 2 andalso !c = 4
datatype tree = Node of int * tree list
fun label (Node (_, ts)) = Node (next (), map label ts)
val case_20 = label (Node (0, [Node (0, [])])) = Node (5, [Node (6, [])])
val boxed = Cell (ref 3)
val case_21 = (case boxed of Cell r => !r | _ => 0) = 3
structure Grid : sig eqtype t val one : t end = struct type t = int array val one = Array.array (1, 0) end
val case_22 = Grid.one = Grid.one
