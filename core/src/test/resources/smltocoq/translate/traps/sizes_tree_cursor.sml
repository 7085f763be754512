(* Walks over trees with a stack of the nodes whose right subtrees are still to come. *)
(* induction: common drain rotate peek same *)
datatype 'a tree = Tip | Bin of 'a tree * 'a * 'a tree

fun descend (Tip, stack) = stack
  | descend (t as Bin (l, _, _), stack) = descend (l, t :: stack)
fun advance ((t as Bin (_, _, r)) :: stack) = (t, descend (r, stack))
  | advance _ = (Tip, [])

fun common (s1, s2) =
  case (advance s1, advance s2) of
    ((Bin (_, x : int, _), r1), (Bin (_, y, _), r2)) =>
      if x < y then common (r1, s2) else if y < x then common (s1, r2) else x :: common (r1, r2)
  | _ => []

fun drain ((Tip, _), seen) = rev seen
  | drain ((Bin (_, x, _), stack), seen) = drain (advance stack, x :: seen)

fun rotate (Bin (a, x, Bin (b, y, c))) = rotate (Bin (Bin (a, x, b), y, c))
  | rotate t = t

datatype 'a queue = Queue of {front : 'a list, back : 'a list}
fun peek (Queue {front = x :: _, ...}) = SOME x
  | peek (Queue {back = [], ...}) = NONE
  | peek (Queue {back, ...}) = peek (Queue {front = rev back, back = []})

(* Wide nodes, whose fields are selected. *)
datatype table = Empty | Entry of {less : table, key : int, value : string, more : table}
fun down (Empty, stack) = stack
  | down (t as Entry {less, ...}, stack) = down (less, t :: stack)
fun on ((t as Entry {more, ...}) :: stack) = (t, down (more, stack))
  | on _ = (Empty, [])
fun same (s1, s2) =
  case (on s1, on s2) of
    ((Entry {key = j, value = v, ...}, r1), (Entry {key = k, value = w, ...}, r2)) =>
      j = k andalso v = w andalso same (r1, r2)
  | ((Empty, _), (Empty, _)) => true
  | _ => false
fun entry v = down (Entry {less = Empty, key = 1, value = v, more = Empty}, [])

fun leaf x = Bin (Tip, x, Tip)
val small = Bin (leaf 1, 2, leaf 3)
val large = Bin (Bin (leaf 0, 1, Tip), 3, leaf 4)
val case_1 = common (descend (small, []), descend (large, [])) = [1, 3]
val case_2 = drain (advance (descend (large, [])), []) = [0, 1, 3, 4]
val case_3 = rotate small = Bin (Bin (leaf 1, 2, Tip), 3, Tip)
val case_4 = peek (Queue {front = [], back = [2, 1]}) = SOME 1
val case_5 = same (entry "a", entry "a") andalso not (same (entry "a", entry "b"))
