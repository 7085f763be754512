(* The chain of stores through every kind of declaration, first with names that coq-lib has too. *)
structure Store = struct val x = ref 1 fun read () = !x end
fun write r = r := 5
fun returns x = x + 1
val store_1 = 3
datatype stateful = S of int ref
fun allocate (read, raises) = S (ref (read + raises))
val () = write Store.x
val case_1 = returns (Store.read ()) = 6 andalso (case allocate (1, 2) of S r => !r = store_1)
(* rebinding *)
val c = ref 0
fun inc () = c := !c + 1
val c = ref 10
val () = inc ()
fun inc () = c := !c + 2
val () = inc ()
val case_2 = !c = 12
(* and *)
val a = (inc (); !c) and b = (inc (); !c)
val case_3 = (a, b) = (14, 16)
val {x = p, y = q} = {y = (inc (); !c), x = (inc (); !c)}
val case_4 = (p, q) = (20, 18)
val (z, _) = (!c, inc ())
val [k, l] = [ref 1, c]
val SOME w = SOME (ref "w")
val case_5 = z = 20 andalso !l = 22 andalso !k = 1 andalso !w = "w"
(* mutual *)
fun even 0 = (inc (); true) | even n = odd (n - 1) and odd 0 = false | odd n = (inc (); even (n - 1))
val case_6 = even 4 andalso !c = 28
(* partial *)
fun only (x :: _) = c := x
val case_7 = (only [] handle Match => c := 1; !c) = 1
(* order of curried evaluation *)
fun stage x = (c := x; fn y => !c + y)
val case_8 = stage 5 (c := 7; 1) = 8
fun pureStage x = if x = 0 then raise Div else fn y => y + 1
val case_9 = (pureStage 0 (c := 100; 1) handle Div => !c) = 7
(* records of functions with plain constants *)
val ops = [("a", fn x => x + 1), ("b", fn x => 10 div x)]
fun run [] = () | run ((_, f) :: rest) = (c := f (!c); run rest)
val case_10 = (run ops; !c) = 1
(* polymorphic *)
fun swap (a, b) = let val t = !a in a := !b; b := t end
datatype 'a tree = L | N of 'a tree * 'a * 'a tree
val t1 = ref (N (L, {n = 1.5, s = [SOME #"a"]}, L)) and t2 : {n : real, s : char option list} tree ref = ref L
val case_11 = (swap (t1, t2); case !t2 of N (_, {s, ...}, _) => s = [SOME #"a"] | L => false)
val rr = ref (ref 1)
val case_12 = (!rr := 2; case rr of ref (ref 2) => true | _ => false)
val push = fn (r, x) => r := x :: !r
val push2 = push
val case_13 = let val r = ref [] in push2 (r, "a"); !r = ["a"] end
abstype counter = C of int ref with fun mk () = C (ref 0) fun bump (C r) = (r := !r + 1; !r) end
val kk = mk ()
val case_14 = bump kk + bump kk = 3
local val h = ref 0 in val () = h := 4 fun peek () = !h end
structure A = struct val r = ref 1 val () = r := 2 structure B = struct val v = !r before r := 3 fun get () = !r end end
open A.B
structure A2 = A
val case_15 = (peek (), v, get (), A2.B.get ()) = (4, 2, 3, 3)
val e = ref Div
val case_16 = (e := Fail "x"; (raise !e) handle Fail s => s = "x")
fun member (x, l) = List.exists (fn y => x = y) l
val case_17 = member (c, [k, c]) andalso not (member (Array.array (1, 0), [Array.array (1, 0)]))
val case_18 = String.translate (fn ch => (inc (); str ch)) "ab" = "ab" andalso Vector.foldl (fn (x, s) => x + s + !c) 0 (Vector.fromList [1]) = 6
val case_19 = (c := 0; (while true do (inc (); if !c > 5 then raise Empty else ())) handle Empty => (); !c) = 6
fun memoize f = let val t = ref [] in fn x => case List.find (fn (k, _) => k = x) (!t) of SOME (_, v) => v | NONE => let val v = f x in t := (x, v) :: !t; v end end
val sq = memoize (fn x => (inc (); x * x))
val case_20 = (sq 3, sq 3, !c) = (9, 9, 8)
val rec loop = fn 0 => () | n => (inc (); loop (n - 1))
val case_21 = (loop 2; !c) = 12;
inc ();
!c;
val case_22 = it = 14
val w8 = ref 0w3
val case_23 = (w8 := !w8 + 0w1; Word.toInt (!w8)) = 4
val case_24 = Real.fmt (StringCvt.FIX (SOME (inc (); 1))) (inc (); 1.0) = "1.0"
val case_25 = (print (Int.toString (!c)); true)
fun compose2 (f, g) = f o g
val case_26 = compose2 (fn x => (inc (); x), hd) [1] = 1
fun again (z : {key : string, size : int} ref, b) =
  if b <= 0 then 0 else case z of ref {key, size} => (z := !z; again (z, b - 1) + 1)
val case_27 = again (ref {key = "a", size = 1}, 2) = 2

(* The flag's type is lifted to the universe of the record that the loop reads. *)
val latest = ref {key = "", size = 0}
fun seek n =
  let val (i, hit) = (ref 0, ref false)
  in while !i < n andalso not (!hit) do (if #size (!latest) = !i then hit := true else i := !i + 1); !i end
val case_28 = (latest := {key = "a", size = 3}; seek 5) = 3
