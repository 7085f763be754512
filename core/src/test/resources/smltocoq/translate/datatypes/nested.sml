datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
datatype rose = Rose of int * rose list
datatype json = Null | Arr of json list | Obj of (string * json) list | Maybe of json option
datatype folder = Folder of {name : string, children : folder tree, grid : folder list vector}
datatype ('a, 'b) either = Left of 'a | Right of 'b
datatype term = Var of int | Call of (term, {inner : term, weight : int}) either list
withtype terms = term list
type 'a twice = 'a * 'a
datatype bin = Tip | Fork of bin twice
datatype ordinal = Zero | Succ of ordinal | Limit of int -> ordinal
datatype wide = End | Wide of wide * int * int * int * int * int * int * int * int * int * int * int * int * bool
fun size Leaf = 0 | size (Node (l, _, r)) = size l + 1 + size r
fun mirror Leaf = Leaf | mirror (Node (l, x, r)) = Node (mirror r, x, mirror l)
val empty = Folder {name = "", children = Leaf, grid = vector []}
val root = Folder {name = "/", children = Node (Leaf, empty, Leaf), grid = vector [[empty]]}
val same = (root = root, Obj [("a", Maybe (SOME Null))] = Obj [("a", Maybe (SOME Null))])
val different = (root = empty, Rose (1, [Rose (2, [])]) = Rose (1, [Rose (3, [])]))
val terms = Call [Left (Var 1), Right {inner = Var 2, weight = 3}] = Call [Left (Var 1)]
val bins = Fork (Tip, Fork (Tip, Tip)) = Fork (Tip, Fork (Tip, Tip))
val wides = Wide (End, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, true) = End
