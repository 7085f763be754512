datatype 'a tree = Tip | Branch of 'a * 'a forest
and 'b forest = Bare | Grove of 'b tree * 'b forest
datatype program = Program of stmt list
and stmt = Assign of string * exp | Block of stmt list
and exp = Num of int | Run of stmt * exp | Op of operator * exp list
and operator = Plus | Times
datatype 'a keyed = Keyed of 'a * index | Plain of 'a
and index = Index of int keyed list | NoIndex
datatype ('a, 'b) flip = Stop of 'a | Flip of ('b, 'a) flop
and ('c, 'd) flop = Flop of ('c, 'd) flip
val forests = Grove (Branch (1, Bare), Bare) = Grove (Branch (1, Bare), Bare)
val programs = Program [Assign ("x", Op (Plus, [Num 1]))] = Program [Assign ("x", Op (Times, [Num 1]))]
val none = NoIndex
fun count NoIndex = 0 | count (Index l) = length l
val counted = count (Index [Keyed (1, none), Plain 2])
val indices = Keyed ("a", Index [Plain 1]) = Keyed ("a", Index [Plain 1])
val flipped = Flip (Flop (Stop "a")) = Stop 1
