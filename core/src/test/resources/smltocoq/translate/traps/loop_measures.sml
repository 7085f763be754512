(* induction: search_loop isPrime_loop runs_loop upTo_loop evens_loop allSteps_loop_2 total rounds_loop *)
fun search (a, x) =
  let val (low, high, place) = (ref 0, ref (Array.length a), ref NONE)
  in while !low < !high andalso not (isSome (!place)) do
       let val middle = (!low + !high) div 2
       in if Array.sub (a, middle) = x then place := SOME middle
          else if Array.sub (a, middle) < x then low := middle + 1
          else high := middle
       end;
     !place
  end
val case_1 = search (Array.fromList [1, 3, 5], 5) = SOME 2

fun isPrime n =
  let val (d, done) = (ref 2, ref false)
  in while not (!done) andalso !d <= n div 2 do if n mod !d = 0 then done := true else d := !d + 1;
     not (!done)
  end
val case_2 = map isPrime [13, 15] = [true, false]

(* The inner loop moves the outer one's counter. *)
fun runs s =
  let val (i, count) = (ref 0, ref 0)
      fun increment r = r := !r + 1
  in while !i < size s do
       let val c = String.sub (s, !i)
       in increment i;
          while !i < size s andalso String.sub (s, !i) = c do increment i;
          increment count
       end;
     !count
  end
val case_3 = runs "aabccc" = 3

exception Break
fun upTo n =
  let val i = ref 0
  in (while true do (if !i >= n then raise Break else (); i := !i + 1)) handle Break => (); !i end
val case_4 = upTo 3 = 3

(* The limit is the length of an array that the loop writes. *)
fun evens n =
  let val a = Array.array (n, 0)
      val i = ref 0
      fun set k = Array.update (a, k, 2 * k)
  in while !i < Array.length a do (set (!i); i := !i + 1); Array.vector a end
val case_5 = evens 3 = Vector.fromList [0, 2, 4]

(* Coq can count these loops without knowing the argument, and must not run them. *)
fun scramble seed =
  let val p = ref seed val i = ref 0
  in while !i <= 1000 do (p := (!p * 2 + !i) mod 1009; i := !i + 1); !p + 1 end
fun isLow seed = if scramble seed < 500 then "low" else "high"
fun chain n = let val (a, b) = (scramble n, n - 1) in if n <= 0 then a else a + chain b end
fun mixed seed =
  let val a = Array.array (100, seed) val p = ref seed val i = ref 0
  in while !i < Array.length a do (p := (!p * 3 + Array.sub (a, !i)) mod 1009; i := !i + 1); !p end
fun twoLoops seed =
  let val p = ref seed val todo = ref [seed] val i = ref 0
  in while not (null (!todo)) do (p := !p + hd (!todo); todo := tl (!todo));
     while !i <= 100 do (p := (!p * 2 + !i) mod 1009; i := !i + 1);
     !p
  end
val case_6 = twoLoops 1 = 882
val case_7 = (scramble 1, isLow 1, chain 2, mixed 1) = (749, "high", 2247, 873)

(* Nor must it run one to see whether an accumulator is what gets smaller. *)
fun allSteps xs =
  let val steps = ref 0
      fun walk x =
        let val n = ref x
        in while !n <> 1 do (n := (if !n mod 2 = 0 then !n div 2 else 3 * !n + 1); steps := !steps + 1) end
  in app walk xs; !steps end
fun collatz (n, steps) = if n = 1 then steps else collatz (if n mod 2 = 0 then n div 2 else 3 * n + 1, steps + 1)
fun total steps [] = steps
  | total steps (x :: xs) = total (collatz (x, steps)) xs
fun rounds k = let val j = ref 0 in while !j < k mod 6 do j := !j + 1; !j end
val case_8 = (allSteps [6, 7], total 0 [6, 7], rounds 10) = (24, 24, 4)
