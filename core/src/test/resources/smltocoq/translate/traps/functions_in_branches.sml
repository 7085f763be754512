(* One branch of a match does not tell Coq the parameter's type in the next. *)
fun apply f x = f x + 1
val flag = true
val case_1 =
  apply (case flag of false => (fn v => if v then 1 else 0) | _ => (fn w => if w then 2 else 0)) true = 3
fun pick k =
  apply (case k of NONE => (fn (a, b) => a + b) | SOME n => (fn p => let val (a, _) = p in a * n end)) (2, 3)
val case_2 = pick NONE = 6 andalso pick (SOME 4) = 9
val tally = fn (12, b) => if b then 1 else 0 | pair => let val (n, c) = pair in if c then n else 2 end
val case_3 = tally (12, true) = 1 andalso tally (5, true) = 5
val either = fn b => fn 7 => if b then 1 else 0 | n => if b then n else 3
val case_4 = either false 0 = 3
val case_5 =
  apply (fn (false, true) => 5 | both => let val (a, b) = both in if a then 0 else if b then 1 else 2 end)
    (false, false) = 3
