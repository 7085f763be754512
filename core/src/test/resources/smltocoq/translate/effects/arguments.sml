datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
datatype exp = Num of int | Seq of stmt list and stmt = Eval of {e : exp, line : int}
exception Text of string * char
exception Tree of (int * bool) tree
exception Syntax of exp
exception Place of {line : int, file : string option}
exception Many of real list * word * order * unit * int vector * bool * string * char * int
exception Wrapped of exn
exception Callback of int -> int
exception Alias = Text
exception Failure = Fail
val text = (raise Text ("a", #"b")) handle Alias (s, c) => s ^ str c
val tree = (raise Tree (Node (Leaf, (1, true), Leaf))) handle Tree Leaf => Leaf | Tree t => t
val syntax = (raise Syntax (Seq [Eval {e = Num 3, line = 4}])) handle Syntax e => e
val place = (raise Place {line = 3, file = SOME "f"}) handle Place {line, ...} => line
val many = (raise Many ([1.5], 0w3, LESS, (), vector [1], true, "", #"c", 9))
  handle Many (rs, w, order, (), v, b, _, _, n) => (map floor rs, w, order, v, b, n)
val wrapped = (raise Wrapped (Wrapped (Fail "deep")))
  handle Wrapped Div => "div" | Wrapped (Wrapped (Failure "shallow")) => "no" | Wrapped (Wrapped (Fail s)) => s
val callback = (raise Callback (fn n => n)) handle Div => 1 | Callback _ => 2
fun describe (Fail s) = s | describe Div = "div" | describe e = exnName e
val described = map describe [Fail "x", Div, Subscript, Tree Leaf]
fun pair (0, _) = 0 | pair (n, Div) = n | pair (_, Wrapped Div) = ~1 | pair _ = ~2
val pairs = map pair [(0, Div), (1, Div), (1, Wrapped Div), (1, Match)]
exception Old
fun old () = raise Old
exception Old
val generative = old () handle Old => "new" | _ => "old"
structure Stack = struct
  exception Empty
  fun pop [] = raise Empty | pop (x :: _) = x
end
val structured = Stack.pop [] handle Empty => 1 | Stack.Empty => 2
fun maxlist ([], ex) = raise ex | maxlist ([x], _) = x | maxlist (x :: xs, ex) = Int.max (x, maxlist (xs, ex))
val given = (maxlist ([3, 5], Old) handle Old => 42, maxlist ([], Old) handle Old => 42)
