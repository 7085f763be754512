datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
(* structural *)
fun inorder t = case t of Leaf => [] | Node (l, x, r) => inorder l @ x :: inorder r
(* tree `Node (l, y, r)`, measured by its size *)
fun insert (x : int, Leaf) = Node (Leaf, x, Leaf)
  | insert (x, t as Node (l, y, r)) =
      (case Int.compare (x, y) of
         LESS => Node (insert (x, l), y, r)
       | GREATER => Node (l, y, insert (x, r))
       | EQUAL => t)
(* tree `Node (l, _, _)`, measured by its size *)
fun smallest Leaf = NONE
  | smallest (Node (Leaf, x, _)) = SOME x
  | smallest (Node (l, _, _)) = smallest l
(* list `rest`, measured by its size *)
fun breadthFirst [] = []
  | breadthFirst (Leaf :: rest) = breadthFirst rest
  | breadthFirst (Node (l, x, r) :: rest) = x :: breadthFirst (rest @ [l, r])
(* measure: the size of the tree `Node (l, x, r)` + the size of the tree `h` *)
fun skew (Leaf, h) = h
  | skew (h, Leaf) = h
  | skew (a as Node (l, x : int, r), b as Node (l', y, r')) =
      if x <= y then Node (skew (r, b), x, l) else Node (skew (r', a), y, l')
(* measure (the size of the tree `t`, `n`) *)
fun rotate (t, n) = if n <= 0 then t else case t of Leaf => rotate (t, n - 1) | Node (l, _, _) => rotate (l, n)
(* structural *)
fun height t =
  let fun taller (a, b) = Int.max (height a, height b)
  in case t of Leaf => 0 | Node (l, _, r) => 1 + taller (l, r) end

datatype rose = Rose of int * rose list
(* structural *)
fun total (Rose (n, kids)) = foldl op+ n (map total kids)
(* structural *)
fun largest (Rose (n, kids)) = foldl (fn (k, m) => Int.max (largest k, m)) n kids
(* structural *)
fun holds p t =
  let val again = holds p
  in case t of Rose (n, kids) => p n orelse List.exists again kids end
(* structural recursion, in `deepest_curried` *)
fun deepest (d, Rose (_, kids)) = foldl Int.max d (map (fn k => deepest (d + 1, k)) kids)
(* list `rest`, measured by its size *)
fun labels [] = []
  | labels (Rose (n, kids) :: rest) = n :: labels (kids @ rest)

datatype json = Null | Arr of json list | Obj of (string * json) list | Opt of json option
(* structural *)
fun depth Null = 0
  | depth (Arr items) = 1 + foldr (fn (j, d) => Int.max (depth j, d)) 0 items
  | depth (Obj fields) = 1 + foldl Int.max 0 (map (fn field => depth (#2 field)) fields)
  | depth (Opt j) = getOpt (Option.map depth j, 0)

datatype shape = Dot | Pair of {first : shape, second : shape option}
(* its shape argument, measured by its size *)
fun dots (Dot, n) = n + 1
  | dots (Pair {first, second = NONE}, n) = dots (first, n)
  | dots (Pair {first, second = SOME s}, n) = dots (first, dots (s, n))
(* shape `Pair p`, measured by its size *)
fun spine (n, Dot) = n
  | spine (n, Pair p) = spine (n + 1, #first p)

datatype formula = Atom of int | Not of formula | And of formula * formula | Or of formula * formula
datatype expr =
    Num of int | Var of string | Add of expr * expr | Mul of expr * expr
  | Let of string * expr * expr | If of expr * expr * expr
(* expr `e`, measured by its size *)
fun eval (env, e) =
  case e of
    Num n => n
  | Var x => (case List.find (fn (y, _) => x = y) env of SOME (_, v) => v | NONE => 0)
  | Add (a, b) => eval (env, a) + eval (env, b)
  | Mul (a, b) => eval (env, a) * eval (env, b)
  | Let (x, a, b) => eval ((x, eval (env, a)) :: env, b)
  | If (c, a, b) => if eval (env, c) <> 0 then eval (env, a) else eval (env, b)
(* formula `literal`, measured by its size *)
fun normal (Not (Not p)) = normal p
  | normal (Not (And (p, q))) = Or (normal (Not p), normal (Not q))
  | normal (Not (Or (p, q))) = And (normal (Not p), normal (Not q))
  | normal (And (p, q)) = And (normal p, normal q)
  | normal (Or (p, q)) = Or (normal p, normal q)
  | normal literal = literal

val t = foldl insert Leaf [3, 1, 2]
val r = Rose (1, [Rose (2, []), Rose (3, [Rose (4, [])])])
val binary = (inorder t, smallest t, breadthFirst [t], inorder (skew (t, t)), height t)
val roses = (total r, largest r, holds (fn n => n = 4) r, deepest (0, r), labels [r])
val others = (depth (Obj [("a", Opt (SOME (Arr [])))]), dots (Pair {first = Dot, second = SOME Dot}, 0), spine (0, Dot))
val evaluated = (eval ([], Let ("x", Num 2, Mul (Var "x", Num 4))), normal (Not (And (Atom 1, Not (Atom 2)))))
