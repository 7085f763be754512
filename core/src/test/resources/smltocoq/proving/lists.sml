(* == append *)
(!! append (xs, ys) ==> zs; REQUIRES: true; ENSURES: length zs = length xs + length ys; !!)
fun append ([], ys) = ys
  | append (x :: xs, ys) = x :: append (xs, ys)
(* bug: append ([], ys) = ys --> append ([], ys) = [] *)

(* == reversal *)
(!! reverse l ==> r; REQUIRES: true; ENSURES: r = rev l; !!)
fun reverse ([] : int list) = []
  | reverse (x :: xs) = reverse xs @ [x]
(* bug: reverse xs @ [x] --> xs @ [x] *)

(* == reversal with an accumulator *)
(!! revOnto (l, acc) ==> r; REQUIRES: true; ENSURES: r = rev l @ acc; !!)
fun revOnto ([], acc : int list) = acc
  | revOnto (x :: xs, acc) = revOnto (xs, x :: acc)
(* bug: x :: acc --> acc @ [x] *)

(* == sum with an accumulator *)
fun sum [] = 0
  | sum (x :: xs) = x + sum xs
(!! sumOnto (l, acc) ==> s; REQUIRES: true; ENSURES: s = sum l + acc; !!)
fun sumOnto ([], acc) = acc
  | sumOnto (x :: xs, acc) = sumOnto (xs, x + acc)
(* bug: (xs, x + acc) --> (xs, x) *)

(* == filter *)
(!! keep p l ==> r; REQUIRES: true; ENSURES: List.all p r andalso length r <= length l; !!)
fun keep p [] = []
  | keep p (x :: xs) = if p x then x :: keep p xs else keep p xs
(* bug: else keep p xs --> else xs *)

(* == membership *)
(!! member (x, l) ==> b; REQUIRES: true; ENSURES: b = List.exists (fn y => y = x) l; !!)
fun member (_, []) = false
  | member (x, y :: ys) = x = y orelse member (x, ys)
(* bug: x = y orelse --> x = y andalso *)

(* == largest element *)
(!! largest l ==> m; REQUIRES: not (null l); ENSURES: List.all (fn x => x <= m) l; !!)
fun largest [x] = x
  | largest (x :: xs) = Int.max (x, largest xs)
(* bug: Int.max --> Int.min *)

(* == replicate *)
(!! replicate (n, x) ==> l; REQUIRES: n >= 0; ENSURES: length l = n; !!)
fun replicate (n, x) = if n <= 0 then [] else x :: replicate (n - 1, x)
(* bug: n <= 0 --> n < 0 *)

(* == zip *)
(!! zip (xs, ys) ==> ps; REQUIRES: true; ENSURES: length ps = Int.min (length xs, length ys); !!)
fun zip (x :: xs, y :: ys) = (x, y) :: zip (xs, ys)
  | zip _ = []
(* bug: :: zip (xs, ys) --> :: zip (xs, y :: ys) *)
