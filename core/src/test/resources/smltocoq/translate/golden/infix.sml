infix F
fun op F (x, y) = x * x + y
val f = op F
val x = 5 F 2
val y = op F (2, 3)
infix 1 |>
fun x |> g = g x
val z = [1, 2] |> rev
