datatype process = Out of int * (unit -> process) | In of int -> process
fun echo () = In (fn n => Out (n, echo))
fun output (Out (n, _)) = n
fun feed (In k, n) = k n | feed (p, _) = p
val echoed = (output (feed (echo (), 4)), output (echo ()) handle Match => 0)
datatype 'a cells = Cell of {head : 'a, tail : unit -> 'a cells}
fun mapped f (Cell {head, tail}) = Cell {tail = fn () => mapped f (tail ()), head = f head}
fun evens n = Cell {head = n, tail = fn () => odds (n + 1)}
and odds n = Cell {head = ~n, tail = fn () => evens (n + 1)}
fun heads [] = [] | heads (Cell {head, ...} :: others) = head :: heads others
val firsts = heads [evens 2, mapped abs (odds 3)]
functor Orbit (type point val step : point -> point) = struct
  datatype t = Next of point * (unit -> t)
  fun from x = Next (x, fn () => from (step x))
  fun second (Next (_, rest)) = let val Next (y, _) = rest () in y end
end
structure Words = Orbit (type point = string fun step s = s ^ "a")
val word = Words.second (Words.from "")
