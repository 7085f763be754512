datatype colour = Red | Black
datatype tree = Leaf | Node of colour * tree * int * tree

fun rotated (a, x, b, y, c, z, d) = Node (Red, Node (Black, a, x, b), y, Node (Black, c, z, d))

fun balance (Black, Node (Red, Node (Red, a, x, b), y, c), z, d) = rotated (a, x, b, y, c, z, d)
  | balance (Black, Node (Red, a, x, Node (Red, b, y, c)), z, d) = rotated (a, x, b, y, c, z, d)
  | balance (Black, a, x, Node (Red, Node (Red, b, y, c), z, d)) = rotated (a, x, b, y, c, z, d)
  | balance (Black, a, x, Node (Red, b, y, Node (Red, c, z, d))) = rotated (a, x, b, y, c, z, d)
  | balance node = Node node

fun insert (key, tree) =
  let
    fun into Leaf = Node (Red, Leaf, key, Leaf)
      | into (t as Node (colour, left, x, right)) =
          if key < x then balance (colour, into left, x, right)
          else if key > x then balance (colour, left, x, into right)
          else t
  in
    case into tree of
      Node (_, left, x, right) => Node (Black, left, x, right)
    | Leaf => Leaf
  end

fun count Leaf = 0
  | count (Node (_, left, _, right)) = count left + 1 + count right

fun build (0, _, tree) = tree
  | build (n, seed, tree) = build (n - 1, (seed * 48271) mod 2147483647, insert (seed, tree))

fun rounds (0, total) = total
  | rounds (n, total) = rounds (n - 1, total + count (build (50000, n, Leaf)))

val () = print (Int.toString (rounds (20, 0)) ^ "\n");
