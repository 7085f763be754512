fun fact 0 = 1
  | fact n = n * fact (n - 1);

fun fib n = if n < 2 then n else fib (n - 1) + fib (n - 2);

fun gcd (a, b) = if b = 0 then a else gcd (b, a mod b);

fun power (_, 0) = 1
  | power (b, n) = b * power (b, n - 1);

fun sum [] = 0
  | sum (x :: xs) = x + sum xs;

fun append ([], ys) = ys
  | append (x :: xs, ys) = x :: append (xs, ys);

fun reverse xs =
  let
    fun go ([], acc) = acc
      | go (y :: ys, acc) = go (ys, y :: acc)
  in
    go (xs, [])
  end;

fun keep p [] = []
  | keep p (x :: xs) = if p x then x :: keep p xs else keep p xs;

fun zip (x :: xs, y :: ys) = (x, y) :: zip (xs, ys)
  | zip _ = [];

fun lookup (_, []) = NONE
  | lookup (key, (k, v) :: rest) = if key = k then SOME v else lookup (key, rest);

fun upto (i, j) = if i > j then [] else i :: upto (i + 1, j);

fun total xs = if null xs then 0 else hd xs + total (tl xs);

datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree;

fun insert (k, Leaf) = Node (Leaf, k, Leaf)
  | insert (k, Node (l, v, r)) =
      if k < v then Node (insert (k, l), v, r) else Node (l, v, insert (k, r));

fun inorder Leaf = []
  | inorder (Node (l, v, r)) = inorder l @ v :: inorder r;

fun quicksort [] = []
  | quicksort (pivot :: rest) =
      let val (low, high) = List.partition (fn x => x < pivot) rest
      in quicksort low @ pivot :: quicksort high end;
