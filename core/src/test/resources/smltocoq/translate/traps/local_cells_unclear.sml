(* A variable in place of each of these cells would give another result. *)
fun kept () =
  let val a = Array.array (1, 0)
      val held = SOME a
  in Array.update (a, 0, 1); Array.sub (valOf held, 0) end
val case_1 = kept () = 1

fun sharedRows () =
  let val row = Array.array (1, 0)
      val grid = Array.tabulate (2, fn _ => row)
  in Array.update (Array.sub (grid, 0), 0, 1); Array.sub (Array.sub (grid, 1), 0) end
val case_2 = sharedRows () = 1

fun delayed xs =
  let val k = ref 0
      val readers = ref []
  in app (fn x => (k := x; readers := (fn () => !k) :: !readers)) xs; map (fn f => f ()) (!readers) end
val case_3 = delayed [1, 2] = [2, 2]

fun lend f = let val a = Array.array (1, 0) in Array.update (a, 0, 1); f a; Array.sub (a, 0) end
val case_4 = (lend ignore, lend (fn a => Array.update (a, 0, 2))) = (1, 2)
