fun sorted (x :: y :: rest) = x <= y andalso sorted (y :: rest)
  | sorted (_ : int list) = true
fun insert (x : int, []) = [x]
  | insert (x, y :: ys) = if x <= y then x :: y :: ys else y :: insert (x, ys)

(* == insertion adds one element *)
(!! place (x, l) ==> r; REQUIRES: true; ENSURES: length r = length l + 1; !!)
fun place (x : int, []) = [x]
  | place (x, y :: ys) = if x <= y then x :: y :: ys else y :: place (x, ys)
(* bug: x :: y :: ys else --> x :: ys else *)

(* == insertion keeps the order *)
(!! ins (x, l) ==> r; REQUIRES: sorted l; ENSURES: sorted r; !!)
fun ins (x, []) = [x]
  | ins (x, y :: ys) = if x <= y then x :: y :: ys else y :: ins (x, ys)
(* bug: y :: ins (x, ys) --> y :: x :: ys *)

(* == insertion sort *)
(!! isort l ==> r; REQUIRES: true; ENSURES: sorted r; !!)
fun isort [] = []
  | isort (x :: xs) = insert (x, isort xs)
(* bug: insert (x, isort xs) --> insert (x, xs) *)

(* == split *)
(!! split l ==> (a, b);
    REQUIRES: true;
    ENSURES: length a + length b = length l andalso length a - length b <= 1; !!)
fun split [] = ([], [])
  | split [x] = ([x], [])
  | split (x :: y :: rest) = let val (a, b) = split rest in (x :: a, y :: b) end
(* bug: split [x] = ([x], []) --> split [x] = ([], []) *)

(* == merge *)
(!! merge (xs, ys) ==> zs; REQUIRES: true; ENSURES: length zs = length xs + length ys; !!)
fun merge ([], ys) = ys
  | merge (xs, []) = xs
  | merge (x :: xs, y :: ys) =
      if x <= (y : int) then x :: merge (xs, y :: ys) else y :: merge (x :: xs, ys)
(* bug: y :: merge (x :: xs, ys) --> y :: merge (xs, ys) *)

(* == quicksort *)
(!! qsort l ==> r; REQUIRES: true; ENSURES: sorted r andalso length r = length l; !!)
fun qsort [] = []
  | qsort (p :: rest) =
      qsort (List.filter (fn x => x < p) rest) @ p :: qsort (List.filter (fn x => x >= p) rest)
(* bug: x >= p --> x > p *)
