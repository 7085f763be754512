datatype t = Leaf | Node of t * t
structure Opened = struct fun t_ind n = n + 1 fun u_rect n = n + 2 end
open Opened
datatype u = Only
val case_1 = (t_ind 1, u_rect 1) = (2, 3)
fun digest rows = foldl (fn (row, n) => n + foldr (fn (m, Z) => Z * 3 + (if m then 1 else 0)) 1 row) 0 rows
val case_2 = (digest [[true]], (fn (b : bool, Z : int) => Z) (true, 1)) = (4, 1)
