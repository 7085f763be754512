functor RedBlackMapFn (K : ORD_KEY) :>
sig
  include ORD_MAP
  val insertWith : ('a * 'a -> 'a) -> 'a map * Key.ord_key * 'a -> 'a map
  val insertWithi : (Key.ord_key * 'a * 'a -> 'a) -> 'a map * Key.ord_key * 'a -> 'a map
  val findAndRemove : 'a map * Key.ord_key -> ('a map * 'a) option
end where type Key.ord_key = K.ord_key =
struct
  structure Key = K
  type 'a map = (K.ord_key, 'a) SearchTree.tree

  val empty : 'a map = SearchTree.Leaf

  fun numItems (m : 'a map) = SearchTree.size m
  fun isEmpty m = numItems m = 0

  fun insert (m : 'a map, k, v) : 'a map = SearchTree.insert K.compare k v m
  fun insert' ((k, v), m) = insert (m, k, v)
  fun singleton (k, v) = insert (empty, k, v)

  fun find (m : 'a map, k : K.ord_key) = SearchTree.find K.compare k m
  fun inDomain (m, k) = isSome (find (m, k))

  fun lookup (m, k) =
    case find (m, k) of
      SOME v => v
    | NONE => raise LibBase.NotFound

  fun insertWithi f (m, k, v) =
    case find (m, k) of
      SOME old => insert (m, k, f (k, old, v))
    | NONE => insert (m, k, v)
  fun insertWith f (m, k, v) = insertWithi (fn (_, old, new) => f (old, new)) (m, k, v)

  fun findAndRemove (m, k) : ('a map * 'a) option =
    Option.map (fn v => (SearchTree.remove K.compare k m, v)) (find (m, k))

  fun remove (m, k) =
    case findAndRemove (m, k) of
      SOME found => found
    | NONE => raise LibBase.NotFound

  fun firsti (m : 'a map) = Option.map (fn (k, v, _) => (k, v)) (SearchTree.takeFirst m)
  fun first m = Option.map (fn (_, v) => v) (firsti m)

  fun foldli f acc (m : 'a map) = SearchTree.foldl f acc m
  fun foldl f acc m = foldli (fn (_, v, a) => f (v, a)) acc m
  fun foldri f acc (m : 'a map) = SearchTree.foldr f acc m
  fun foldr f acc m = foldri (fn (_, v, a) => f (v, a)) acc m

  fun listItemsi m = foldri (fn (k, v, rest) => (k, v) :: rest) [] m
  fun listItems m = foldri (fn (_, v, rest) => v :: rest) [] m
  fun listKeys m = foldri (fn (k, _, rest) => k :: rest) [] m

  fun appi f m = List.app f (listItemsi m)
  fun app f m = List.app f (listItems m)
  fun existsi p m = List.exists p (listItemsi m)
  fun exists p m = List.exists p (listItems m)
  fun alli p m = List.all p (listItemsi m)
  fun all p m = List.all p (listItems m)

  fun mapi f (m : 'a map) : 'b map = SearchTree.map f m
  fun map f m = mapi (fn (_, v) => f v) m
  fun mapPartiali f (m : 'a map) : 'b map = SearchTree.mapPartial f m
  fun mapPartial f m = mapPartiali (fn (_, v) => f v) m
  fun filteri p m = mapPartiali (fn (k, v) => if p (k, v) then SOME v else NONE) m
  fun filter p m = filteri (fn (_, v) => p v) m

  fun collate compare (m1, m2) =
    List.collate
      (fn ((k1, v1), (k2, v2)) =>
         case K.compare (k1, k2) of
           EQUAL => compare (v1, v2)
         | unequal => unequal)
      (listItemsi m1, listItemsi m2)

  (* The smaller map goes into the larger. *)
  fun unionWithi f (m1, m2) =
    if numItems m1 < numItems m2 then
      foldli (fn (k, v, m) => insertWithi (fn (k, v2, v1) => f (k, v1, v2)) (m, k, v)) m2 m1
    else foldli (fn (k, v, m) => insertWithi f (m, k, v)) m1 m2
  fun unionWith f (m1, m2) = unionWithi (fn (_, v1, v2) => f (v1, v2)) (m1, m2)

  fun intersectWithi f (m1, m2) =
    mapPartiali (fn (k, v1) => Option.map (fn v2 => f (k, v1, v2)) (find (m2, k))) m1
  fun intersectWith f (m1, m2) = intersectWithi (fn (_, v1, v2) => f (v1, v2)) (m1, m2)

  fun mergeWithi f (m1, m2) =
    mapPartiali
      (fn (k, _) => f (k, find (m1, k), find (m2, k)))
      (unionWith ignore (map ignore m1, map ignore m2))
  fun mergeWith f (m1, m2) = mergeWithi (fn (_, v1, v2) => f (v1, v2)) (m1, m2)
end
