datatype 'a nest = Nil | Cons of 'a * ('a * 'a) nest
datatype ('a, 'b) half = Done | More of 'a * 'b * ('a, 'b list) half
datatype inside = Inside of (inside, int) half
datatype 'a phantom = Phantom
datatype 'a tagged = Tagged of int
datatype token = Token
datatype void = Void of void
datatype 'a box = Box of 'a
datatype ('a, 'b) choice = Both of 'a * 'b | Second of 'b
datatype measured = Measured of real
val nests = Cons (1, Cons ((2, 3), Nil)) = Cons (1, Cons ((2, 4), Nil))
val insides = Inside (More (Inside Done, 1, Done)) = Inside (More (Inside Done, 1, Done))
val phantoms = (Phantom : int phantom) = Phantom andalso (Tagged 1 : string tagged) <> Tagged 2
val tokens = [Token] = [Token]
fun firstBox [b] = b : 'a box
fun firstChoice [c] = c : ('a, 'b) choice
val boxed = firstBox (tl [Box 1, Box 2])
val chosen = firstChoice (tl [Second 1, Both ("a", 2)])
