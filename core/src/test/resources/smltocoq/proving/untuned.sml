(* == clamp *)
(!! clamp (lo, hi, x) ==> r;
    REQUIRES: lo <= hi;
    ENSURES: lo <= r andalso r <= hi andalso (x < lo orelse x > hi orelse r = x); !!)
fun clamp (lo : int, hi, x) = if x < lo then lo else if x > hi then hi else x
(* bug: then hi else --> then lo - 1 else *)

(* == sum of odd numbers *)
(!! odds n ==> s; REQUIRES: n >= 0; ENSURES: s = n * n; !!)
fun odds 0 = 0
  | odds n = 2 * n - 1 + odds (n - 1)
(* bug: 2 * n - 1 + --> 2 * n + 1 + *)

(* == integer square root *)
(!! root (n, k) ==> r;
    REQUIRES: k >= 0 andalso k * k <= n;
    ENSURES: r * r <= n andalso n < (r + 1) * (r + 1); !!)
fun root (n, k) = if k >= n orelse (k + 1) * (k + 1) > n then k else root (n, k + 1)
(* bug: (k + 1) > n --> (k + 1) >= n *)

(* == interval *)
(!! upto (a, b) ==> l; REQUIRES: a <= b + 1; ENSURES: length l = b - a + 1; !!)
fun upto (a, b) = if a > b then [] else a :: upto (a + 1, b)
(* bug: if a > b --> if a >= b *)

(* == removal *)
fun occurrences (_ : int, []) = 0
  | occurrences (x, y :: ys) = (if x = y then 1 else 0) + occurrences (x, ys)
(!! remove (x, l) ==> r; REQUIRES: true; ENSURES: occurrences (x, r) = 0; !!)
fun remove (_, []) = []
  | remove (x, y :: ys) = if x = y then remove (x, ys) else y :: remove (x, ys)
(* bug: then remove (x, ys) --> then ys *)

(* == prefix *)
(!! first (n, l) ==> r; REQUIRES: 0 <= n andalso n <= length l; ENSURES: length r = n; !!)
fun first (0, _) = []
  | first (_, []) = []
  | first (n, x :: xs) = x :: first (n - 1, xs)
(* bug: first (n - 1, xs) --> first (n, xs) *)

(* == unzip *)
(!! unzip ps ==> (xs, ys); REQUIRES: true; ENSURES: ListPair.zip (xs, ys) = ps; !!)
fun unzip ([] : (int * int) list) = ([], [])
  | unzip ((x, y) :: rest) = let val (xs, ys) = unzip rest in (x :: xs, y :: ys) end
(* bug: (x :: xs, y :: ys) --> (x :: ys, y :: xs) *)

(* == association lists *)
fun lookup (_ : string, []) = NONE
  | lookup (k, (key, v : int) :: rest) = if k = key then SOME v else lookup (k, rest)
(!! update (k, v, table) ==> t; REQUIRES: true; ENSURES: lookup (k, t) = SOME v; !!)
fun update (k, v, []) = [(k, v)]
  | update (k, v, (key, old) :: rest) =
      if k = key then (k, v) :: rest else (key, old) :: update (k, v, rest)
(* bug: then (k, v) :: rest --> then (k, old) :: rest *)

(* == constant folding *)
datatype term = Num of int | Neg of term | Plus of term * term
fun value (Num n) = n
  | value (Neg t) = ~(value t)
  | value (Plus (s, t)) = value s + value t
(!! fold t ==> u; REQUIRES: true; ENSURES: value u = value t; !!)
fun fold (Plus (s, t)) =
      (case (fold s, fold t) of
         (Num m, Num n) => Num (m + n)
       | (s', t') => Plus (s', t'))
  | fold (Neg t) = Neg (fold t)
  | fold t = t
(* bug: Num (m + n) --> Num (m * n) *)

(* == mapping over a tree *)
datatype 'a bush = Tip of 'a | Fork of 'a bush * 'a bush
fun tips (Tip x) = [x]
  | tips (Fork (l, r)) = tips l @ tips r
(!! mapBush f b ==> c; REQUIRES: true; ENSURES: tips c = map f (tips b); !!)
fun mapBush (f : int -> int) (Tip x) = Tip (f x)
  | mapBush f (Fork (l, r)) = Fork (mapBush f l, mapBush f r)
(* bug: mapBush f r) --> r) *)

(* == insertion sort keeps the elements *)
fun slot (x, []) = [x]
  | slot (x : int, y :: ys) = if x <= y then x :: y :: ys else y :: slot (x, ys)
(!! arrange l ==> r;
    REQUIRES: true;
    ENSURES: List.all (fn x => occurrences (x, r) = occurrences (x, l)) l; !!)
fun arrange [] = []
  | arrange (x :: xs) = slot (x, arrange xs)
(* bug: slot (x, arrange xs) --> slot (x, slot (x, arrange xs)) *)

(* == merging keeps the order *)
fun ascending [] = true
  | ascending [_ : int] = true
  | ascending (x :: y :: rest) = x <= y andalso ascending (y :: rest)
(!! blend (xs, ys) ==> zs; REQUIRES: ascending xs andalso ascending ys; ENSURES: ascending zs; !!)
fun blend ([], ys) = ys
  | blend (xs, []) = xs
  | blend (x :: xs, y :: ys) =
      if x < y then x :: blend (xs, y :: ys) else y :: blend (x :: xs, ys)
(* bug: if x < y then --> if x > y then *)
