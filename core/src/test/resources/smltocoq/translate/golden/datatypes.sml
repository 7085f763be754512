datatype colour = Red | Green | Blue
datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
datatype rose = Rose of int * rose list
type 'a forest = 'a tree list
fun inorder Leaf = []
  | inorder (Node (l, x, r)) = inorder l @ x :: inorder r
val same = Node (Leaf, Red, Leaf) = Leaf
