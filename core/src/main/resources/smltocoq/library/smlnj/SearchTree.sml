(* The weight-balanced search trees under every map and set. *)
structure SearchTree =
struct
  (* A node ends with its size. Its weight is one more. *)
  datatype ('k, 'v) tree = Leaf | Node of ('k, 'v) tree * 'k * 'v * ('k, 'v) tree * int

  fun size Leaf = 0
    | size (Node (_, _, _, _, n)) = n

  fun node l k v r = Node (l, k, v, r, size l + size r + 1)

  fun rotateLeft l k v Leaf = node l k v Leaf
    | rotateLeft l k v (Node (m, k', v', r, _)) = node (node l k v m) k' v' r

  fun rotateRight Leaf k v r = node Leaf k v r
    | rotateRight (Node (l, k', v', m, _)) k v r = node l k' v' (node m k v r)

  (* These two move a subtree's weight outwards, before it is rotated up. *)
  fun leanRight Leaf = Leaf
    | leanRight (Node (l, k, v, r, n)) =
        if size l + 1 < 2 * (size r + 1) then Node (l, k, v, r, n) else rotateRight l k v r

  fun leanLeft Leaf = Leaf
    | leanLeft (Node (l, k, v, r, n)) =
        if size r + 1 < 2 * (size l + 1) then Node (l, k, v, r, n) else rotateLeft l k v r

  (* After one entry is gained or lost, keeps weights within a factor of 3. *)
  fun balance l k v r =
    if size r + 1 > 3 * (size l + 1) then rotateLeft l k v (leanRight r)
    else if size l + 1 > 3 * (size r + 1) then rotateRight (leanLeft l) k v r
    else node l k v r

  fun find _ _ Leaf = NONE
    | find compare key (Node (l, k, v, r, _)) =
        case compare (key, k) of
          LESS => find compare key l
        | EQUAL => SOME v
        | GREATER => find compare key r

  fun insert _ key value Leaf = Node (Leaf, key, value, Leaf, 1)
    | insert compare key value (Node (l, k, v, r, n)) =
        case compare (key, k) of
          LESS => balance (insert compare key value l) k v r
        | EQUAL => Node (l, key, value, r, n)
        | GREATER => balance l k v (insert compare key value r)

  (* Adds an entry whose key is above all the others. *)
  fun addLast key value Leaf = Node (Leaf, key, value, Leaf, 1)
    | addLast key value (Node (l, k, v, r, _)) = balance l k v (addLast key value r)

  (* The first entry, and the tree without it. *)
  fun takeFirst Leaf = NONE
    | takeFirst (Node (l, k, v, r, _)) =
        case takeFirst l of
          NONE => SOME (k, v, r)
        | SOME (key, value, rest) => SOME (key, value, balance rest k v r)

  fun remove _ _ Leaf = Leaf
    | remove compare key (Node (l, k, v, r, _)) =
        case compare (key, k) of
          LESS => balance (remove compare key l) k v r
        | GREATER => balance l k v (remove compare key r)
        | EQUAL =>
            case takeFirst r of
              NONE => l
            | SOME (k', v', rest) => balance l k' v' rest

  fun foldl _ acc Leaf = acc
    | foldl f acc (Node (l, k, v, r, _)) = foldl f (f (k, v, foldl f acc l)) r

  fun foldr _ acc Leaf = acc
    | foldr f acc (Node (l, k, v, r, _)) = foldr f (f (k, v, foldr f acc r)) l

  fun map _ Leaf = Leaf
    | map f (Node (l, k, v, r, n)) = Node (map f l, k, f (k, v), map f r, n)

  fun mapPartial f t =
    foldl (fn (k, v, kept) => case f (k, v) of NONE => kept | SOME w => addLast k w kept) Leaf t
end
