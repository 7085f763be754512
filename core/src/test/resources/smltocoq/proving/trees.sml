datatype tree = Leaf | Node of tree * int * tree
fun count Leaf = 0
  | count (Node (l, _, r)) = count l + 1 + count r
fun elements Leaf = []
  | elements (Node (l, x, r)) = elements l @ x :: elements r
fun every p Leaf = true
  | every p (Node (l, x, r)) = every p l andalso p x andalso every p r
fun isSearchTree Leaf = true
  | isSearchTree (Node (l, x, r)) =
      every (fn y => y < x) l andalso every (fn y => y > x) r
      andalso isSearchTree l andalso isSearchTree r
fun search (_, Leaf) = false
  | search (y, Node (l, x, r)) = if y = x then true else if y < x then search (y, l) else search (y, r)

(* == height *)
(!! height t ==> h; REQUIRES: true; ENSURES: 0 <= h andalso h <= count t; !!)
fun height Leaf = 0
  | height (Node (l, _, r)) = 1 + Int.max (height l, height r)
(* bug: height Leaf = 0 --> height Leaf = 1 *)

(* == leaves *)
(!! leaves t ==> n; REQUIRES: true; ENSURES: n = count t + 1; !!)
fun leaves Leaf = 1
  | leaves (Node (l, _, r)) = leaves l + leaves r
(* bug: leaves l + leaves r --> leaves l + leaves l *)

(* == mirror *)
(!! mirror t ==> m; REQUIRES: true; ENSURES: elements m = rev (elements t); !!)
fun mirror Leaf = Leaf
  | mirror (Node (l, x, r)) = Node (mirror r, x, mirror l)
(* bug: Node (mirror r, x, mirror l) --> Node (r, x, l) *)

(* == preorder *)
(!! preorder t ==> l; REQUIRES: true; ENSURES: length l = count t; !!)
fun preorder Leaf = []
  | preorder (Node (l, x, r)) = x :: preorder l @ preorder r
(* bug: x :: preorder l @ preorder r --> x :: preorder l *)

(* == flattening with an accumulator *)
(!! flatten (t, acc) ==> l; REQUIRES: true; ENSURES: l = elements t @ acc; !!)
fun flatten (Leaf, acc) = acc
  | flatten (Node (l, x, r), acc) = flatten (l, x :: flatten (r, acc))
(* bug: flatten (l, x :: flatten (r, acc)) --> flatten (r, x :: flatten (l, acc)) *)

(* == what is added is found *)
(!! add (y, t) ==> u; REQUIRES: true; ENSURES: search (y, u); !!)
fun add (y, Leaf) = Node (Leaf, y, Leaf)
  | add (y, Node (l, x, r)) =
      if y < x then Node (add (y, l), x, r)
      else if y > x then Node (l, x, add (y, r))
      else Node (l, x, r)
(* bug: Node (l, x, add (y, r)) --> Node (add (y, l), x, r) *)

(* == insertion keeps a search tree *)
(!! put (y, t) ==> u; REQUIRES: isSearchTree t; ENSURES: isSearchTree u; !!)
fun put (y, Leaf) = Node (Leaf, y, Leaf)
  | put (y, Node (l, x, r)) =
      case Int.compare (y, x) of
        LESS => Node (put (y, l), x, r)
      | GREATER => Node (l, x, put (y, r))
      | EQUAL => Node (l, x, r)
(* bug: EQUAL => Node (l, x, r) --> EQUAL => Node (put (y, l), x, r) *)
