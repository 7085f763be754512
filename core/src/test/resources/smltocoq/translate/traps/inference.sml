(* Types that SML infers and Coq, going from left to right, does not. *)
val open1 = length [] + length [NONE] + (fn _ => 1) []
val flags = map (fn b => if b then 1 else 0) [true, false]
val applied = foldl (fn (f, acc) => f acc) 1 [fn n => n + 1, fn n => n * 5]
val ordered = map (fn (a, b) => a < b) [("a", "b")]
fun ignoring x = let fun unused y = y val empty = [] in x end
fun pairs () = let fun pair x y = (x, y) in pair 1 "a" end
val never = if true then 1 else length (raise Empty)
val case_1 = (open1, flags, applied, ordered) = (2, [1, 0], 10, [true])
val case_2 = ignoring 1 = 1 andalso pairs () = (1, "a") andalso never = 1
val case_3 = NONE = NONE andalso null (rev [])

(* Coq reads a scrutinee in the notation scope of the match's result. *)
fun code s = 1 + (case s = "a" of true => 1 | false => 2)
fun label (a, b) = "<" ^ (case a @ b of [] => "" | _ => "x")
fun initial s = ord (case s ^ "b" of "ab" => #"y" | _ => #"n")
fun scale n = Math.sqrt (case n + 1 of 2 => 4.0 | _ => 9.0)
val case_4 = code "a" = 2 andalso label ([1], []) = "<x" andalso initial "a" = 121
val case_5 = floor (scale 1) = 2

(* Local polymorphism. *)
fun both x = let val (id, none) = (fn y => y, NONE) in (id x, id 1, none = SOME 1, none = SOME "") end
fun chain x = let fun id y = y fun wrap z = [id z] in (wrap x, wrap "s") end
fun depth 0 = 0
  | depth n = let val again = fn _ => depth (n - 1) in 1 + again 1 + 0 * again "" end
val case_6 = both "x" = ("x", 1, false, false) andalso chain 1 = ([1], ["s"])
val case_7 = depth 3 = 3
fun walk 0 = 0
  | walk n = let fun each [] = 0 | each (_ :: t) = walk (n - 1) + 1 + each t in each [1] + each ["a"] end
fun keep (x, 0) = x | keep (x, n) = pass (x, [], n)
and pass (x, spare, n) = keep (x, n - 1 + length spare)
val case_8 = walk 2 = 6 andalso keep ("x", 2) = "x"
