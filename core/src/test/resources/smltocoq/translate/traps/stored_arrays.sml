(* Constant arrays are put in the store when they are written, with all that may hold them. *)
val table = Array.array (5, 0)
val alias = table
fun get i = Array.sub (table, i)
val zero = get 2
val closure = let val n = Array.length table in fn i => Array.sub (table, i) + n end
val pair = (table, "x")
fun total a = Array.foldl op+ 0 a
val () = Array.update (table, 2, 7)
val case_1 = zero = 0 andalso get 2 = 7 andalso Array.sub (alias, 2) = 7 andalso closure 2 = 12 andalso total (#1 pair) = 7
val case_2 = table = alias andalso table <> Array.array (5, 0)
val names = Array.fromList ["a", "b"]
val count = ref 0
fun pick () = (count := !count + 1; Array.sub (names, !count mod 2))
val p1 = pick ()
val pure = Array.sub (names, 0)
val _ = Array.update (names, 0, "z")
val case_3 = (p1, pure, pick ()) = ("b", "a", "z")
val memo : int option array = Array.array (91, NONE)
fun fib n = if n < 2 then n else
  case Array.sub (memo, n) of SOME v => v
  | NONE => let val v = fib (n - 1) + fib (n - 2) in Array.update (memo, n, SOME v); v end
val case_4 = fib 80 = 23416728348467685
fun swap (a, i, j) = let val t = Array.sub (a, i) in Array.update (a, i, Array.sub (a, j)); Array.update (a, j, t) end
fun sortInPlace a = let val n = Array.length a
  fun outer i = if i >= n then () else (inner (i, i + 1); outer (i + 1))
  and inner (i, j) = if j >= n then () else (if Array.sub (a, j) < Array.sub (a, i) then swap (a, i, j) else (); inner (i, j + 1))
  in outer 0 end
fun sort xs = let val a = Array.fromList xs in sortInPlace a; Array.foldr op:: [] a end
val case_5 = sort [3, 1, 2] = [1, 2, 3]
val case_6 = (Array.sub (table, 9) handle Subscript => ~1) = ~1
val (m1, m2) = let val m = Array2.array (2, 2, 0) in (m, m) end
val () = Array2.update (m1, 0, 1, 5)
val case_7 = Array2.sub (m2, 0, 1) = 5
val sl = ArraySlice.slice (table, 1, SOME 2)
val () = ArraySlice.modify (fn x => x + 1) sl
val case_8 = get 1 = 1 andalso get 2 = 8 andalso ArraySlice.length sl = 2
val cs = CharArray.array (2, #"a")
val () = CharArray.update (cs, 0, #"b")
val case_9 = CharArray.vector cs = "ba"
datatype buffer = Buffer of {data : int array ref, size : int ref}
fun empty () = Buffer {data = ref (Array.array (1, 0)), size = ref 0}
fun add (Buffer {data, size}) x =
  (if !size = Array.length (!data) then
     let val bigger = Array.array (2 * !size, 0) in Array.copy {src = !data, dst = bigger, di = 0}; data := bigger end
   else (); Array.update (!data, !size, x); size := !size + 1)
fun contents (Buffer {data = ref a, size = ref n}) = List.tabulate (n, fn i => Array.sub (a, i))
val case_10 = let val b = empty () in app (add b) [1, 2, 3]; contents b = [1, 2, 3] end
