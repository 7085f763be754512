(* The item of the greatest priority comes out first. *)
functor LeftPriorityQFn (P : PRIORITY) :> MONO_PRIORITYQ where type item = P.item =
struct
  type item = P.item
  type queue = (item, unit) SearchTree.tree

  (* Never EQUAL, so that items of one priority are all kept. *)
  fun urgency (x, y) =
    if P.compare (P.priority x, P.priority y) = GREATER then LESS else GREATER

  val empty : queue = SearchTree.Leaf

  fun numItems (q : queue) = SearchTree.size q
  fun isEmpty q = numItems q = 0

  fun insert (x, q : queue) : queue = SearchTree.insert urgency x () q
  fun singleton x = insert (x, empty)
  fun fromList xs = foldl insert empty xs

  fun next (q : queue) : (item * queue) option =
    Option.map (fn (x, _, rest) => (x, rest)) (SearchTree.takeFirst q)

  fun remove q =
    case next q of
      SOME found => found
    | NONE => raise Empty

  fun addAll (small : queue, large) = SearchTree.foldl (fn (x, _, q) => insert (x, q)) large small
  fun merge (q1, q2) = if numItems q1 < numItems q2 then addAll (q1, q2) else addAll (q2, q1)
end
