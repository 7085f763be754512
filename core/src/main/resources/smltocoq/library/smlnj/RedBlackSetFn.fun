functor RedBlackSetFn (K : ORD_KEY) :>
sig
  include ORD_SET
  val toList : set -> item list
  val minItem : set -> item
  val maxItem : set -> item
  val disjoint : set * set -> bool
end where type Key.ord_key = K.ord_key =
struct
  structure Key = K
  type item = K.ord_key
  type set = (item, unit) SearchTree.tree

  val empty : set = SearchTree.Leaf

  fun numItems (s : set) = SearchTree.size s
  fun isEmpty s = numItems s = 0
  fun member (s : set, x : item) = isSome (SearchTree.find K.compare x s)

  fun add (s : set, x : item) : set = SearchTree.insert K.compare x () s
  fun add' (x, s) = add (s, x)
  fun addList (s, xs) = List.foldl add' s xs
  fun singleton x = add (empty, x)
  fun fromList xs = addList (empty, xs)

  fun subtract (s : set, x : item) : set = SearchTree.remove K.compare x s
  fun subtract' (x, s) = subtract (s, x)
  fun subtractList (s, xs) = List.foldl subtract' s xs
  fun delete (s, x) = if member (s, x) then subtract (s, x) else raise LibBase.NotFound

  fun foldl f acc (s : set) = SearchTree.foldl (fn (x, _, a) => f (x, a)) acc s
  fun foldr f acc (s : set) = SearchTree.foldr (fn (x, _, a) => f (x, a)) acc s

  fun listItems s = foldr (op ::) [] s
  val toList = listItems

  fun minItem (s : set) =
    case SearchTree.takeFirst s of
      SOME (x, _, _) => x
    | NONE => raise Empty
  fun maxItem s = List.last (listItems s)

  fun app f s = List.app f (listItems s)
  fun exists p s = List.exists p (listItems s)
  fun all p s = List.all p (listItems s)
  fun find p s = List.find p (listItems s)
  fun map f s = fromList (List.map f (listItems s))

  fun filter p (s : set) : set =
    SearchTree.mapPartial (fn (x, _) => if p x then SOME () else NONE) s

  fun compare (s1, s2) = List.collate K.compare (listItems s1, listItems s2)
  fun equal (s1, s2) = compare (s1, s2) = EQUAL
  fun isSubset (s1, s2) = all (fn x => member (s2, x)) s1
  fun disjoint (s1, s2) = not (exists (fn x => member (s2, x)) s1)

  (* The smaller set goes into the larger. *)
  fun union (s1, s2) = if numItems s1 < numItems s2 then foldl add' s2 s1 else foldl add' s1 s2
  fun intersection (s1, s2) = filter (fn x => member (s2, x)) s1
  fun difference (s1, s2) = filter (fn x => not (member (s2, x))) s1

  fun partition p s = let val chosen = filter p s in (chosen, difference (s, chosen)) end
end
