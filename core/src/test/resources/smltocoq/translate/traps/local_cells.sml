(* Each cell here becomes a variable, and the order of evaluation shows in the results. *)
fun operands () =
  let val r = ref 1
      fun next () = (r := 2 * !r; !r)
  in (!r, next (), [!r, next ()], {b = next (), a = !r}, !r before r := 0, !r) end
val case_1 = operands () = (1, 2, [2, 4], {a = 8, b = 8}, 8, 0)

fun aliases n =
  let val a = ref n
      val b = a
      val {first, second} = {second = ref 0, first = b}
      fun swap (x, y) = let val t = !x in x := !y; y := t end
  in swap (first, second); swap (a, b); a := !a + 1; (!b, !second) end
val case_2 = aliases 5 = (1, 5)

fun shortCircuits n =
  let val calls = ref 0
      fun test b = (calls := !calls + 1; b)
      val result = test (n > 0) andalso test (n > 1) orelse test false
  in (result, !calls) end
val case_3 = map shortCircuits [0, 1, 2] = [(false, 2), (false, 3), (true, 2)]

(* A function that only reads sees the contents at its call. *)
fun late xs =
  let val k = ref 1
      val add = fn x => x + !k
      val early = map add xs
  in k := 10; (early, map (k := 100; add) xs, add) end
val case_4 = let val (a, b, f) = late [1] in (a, b, f 0) = ([2], [101], 100) end

fun traversals xs =
  let val log = ref []
      fun note x = (log := x :: !log; x)
      val results =
        (foldr (fn (x, sum) => note x + sum) 0 xs,
         List.exists (fn x => note x = 2) xs,
         List.tabulate (2, note),
         Vector.foldli (fn (i, x, l) => note i * x :: l) [] (Vector.fromList xs))
  in (results, rev (!log)) end
val case_5 = traversals [1, 2, 3] = ((6, true, [0, 1], [6, 2, 0]), [3, 2, 1, 1, 2, 0, 1, 0, 1, 2])

(* The first exception wins, and each handler sees the writes before it. *)
exception Stop of int
fun handlers n =
  let val r = ref 0
      fun step [] = raise Stop (!r)
        | step (x :: xs) = (r := !r + 1; r := !r + 12 div x; step xs)
      val result =
        (step [1, n] handle Stop k => (r := ~k; if k > 20 then hd [] else k))
        handle Div => 1000 | Empty => 2000
  in (result, !r) end
val case_6 = map handlers [0, 1, 12] = [(1000, 14), (2000, ~26), (15, ~15)]
fun unread n = let val r = ref 0 val s = ref 0 in s := hd n; r := 1 div !r; 0 end
val case_7 = map (fn n => unread n handle Div => 1 | Empty => 2) [[], [1]] = [2, 1]

fun position p xs =
  let exception Found
      val i = ref 0
  in (app (fn x => if p x then raise Found else i := !i + 1) xs; NONE) handle Found => SOME (!i) end
val case_8 = (position (fn x => 6 div x = 2) [1, 3] = SOME 1)
             andalso (position (fn x => 6 div x = 2) [0] = NONE handle Div => true)

fun halfDone xs =
  let val a = Array.fromList xs
  in Array.modify (fn x => 6 div x) a handle Div => (); Array.foldr op:: [] a end
val case_9 = halfDone [2, 0, 3] = [3, 0, 3]

(* Earlier functions are copied for the cells that they are given. *)
fun each [] _ = () | each (x :: xs) f = (f x; each xs f)
fun put (a, i, x) = Array.update (a, i, x)
fun table n = Array.array (n, 0)
fun filled () =
  let val grid = Array.tabulate (2, fn _ => table 2)
      val last = Array.sub (grid, 1)
  in each [0, 1] (fn i => each [0, 1] (fn j => put (Array.sub (grid, i), j, 2 * i + j)));
     put (last, 0, Array.sub (last, 1) + 1);
     grid
  end
val case_10 = Array.foldr (fn (row, l) => Array.foldr op:: l row) [] (filled ()) = [0, 1, 4, 3]

datatype rose = Rose of int * rose list
fun sum t =
  let val total = ref 0
      fun visit (Rose (n, kids)) = (total := 10 * !total + n; app visit kids)
  in visit t; !total end
val case_11 = sum (Rose (1, [Rose (2, [Rose (3, [])]), Rose (4, [])])) = 1234

fun missingCase n = let val r = ref n fun f 0 = r := 1 in (r := 2; f n) handle Match => (); !r end
val case_12 = map missingCase [0, 1] = [1, 2]

(* Coq must not run a loop with constant bounds while it checks the code around it. *)
fun longRun x =
  let val i = ref 0
      val a = ref x
      val b = ref 1
  in while !i < 100000000 do (a := !b; b := !a + !i; i := !i + 1); !a + !b end
val case_13 =
  1 + (let val i = ref 0 val a = ref 0 val b = ref 1
       in while !i < 1000 do (a := !b; b := !b + 1; i := !i + 1); !a + !b end) = 2002
