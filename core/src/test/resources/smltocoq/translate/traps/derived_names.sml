datatype t = Leaf | Node of t * t
structure Opened = struct fun t_ind n = n + 1 fun u_rect n = n + 2 end
open Opened
datatype u = Only
val opened = (t_ind 1, u_rect 1)
fun digest rows = foldl (fn (row, n) => n + foldr (fn (m, Z) => Z * 3 + (if m then 1 else 0)) 1 row) 0 rows
val annotated = (digest [[true]], (fn (b : bool, Z : int) => Z) (true, 1))
