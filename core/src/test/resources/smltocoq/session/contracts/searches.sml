(* A blank line ends a case. Its last comment gives the verdict, the counterexample if there is one,
   and how the detail starts. *)

(!! fact n ==> r; REQUIRES: true; ENSURES: r > 0; !!)
fun fact 0 = 1 | fact n = n * fact (n - 1)
(* REFUTED | fact ~1 | this call does not return: it was stopped 50,000 calls deep *)

(!! even n ==> r; REQUIRES: n >= 0; ENSURES: r = (n mod 2 = 0); !!)
fun even 0 = true | even n = even (n - 2)
(* REFUTED | even 1 | this call does not return: it was stopped after *)

(!! nth (l, i) ==> r; REQUIRES: 0 <= i andalso i <= length l; ENSURES: true; !!)
fun nth (x :: _, 0) = x | nth (_ :: l, i) = nth (l, i - 1)
(* REFUTED | nth ([], 0) | this call raises Match *)

(!! positive l ==> r; REQUIRES: hd l > 0; ENSURES: r; !!)
fun positive (_ : int list) = true
(* REFUTED | positive [] | REQUIRES itself raises Empty *)

(!! half n ==> r; REQUIRES: true; ENSURES: n div r >= 0; !!)
fun half n = n div 2
(* REFUTED | half 0 | this call gives 0, for which ENSURES raises Div *)

(!! cap n ==> r; REQUIRES: true; ENSURES: r < 5000; !!)
fun cap n = if n > 4999 then n else 0
(* REFUTED | cap 5000 | this call gives 5000, for which ENSURES is false *)

(!! upper s ==> r; REQUIRES: true; ENSURES: r = String.map Char.toUpper s; !!)
val upper = String.map (fn c => if c >= #"a" andalso c < #"z" then chr (ord c - 32) else c)
(* REFUTED | upper "z" | this call gives "z" *)

(!! fold f z l ==> r; REQUIRES: true; ENSURES: r = foldr f z l; !!)
fun fold f z l = foldl f z l
(* REFUTED | fold (fn (x, y) => x) 0 [1, 0] | this call gives 0 *)

datatype 'a rose = Rose of 'a * 'a rose list
(!! count t ==> n; REQUIRES: true; ENSURES: n < 2; !!)
fun count (Rose (_, children)) = foldl op+ 1 (map count children)
(* REFUTED | count (Rose (0, [Rose (0, [])])) | this call gives 2 *)

infix ++
datatype sum = Zero | ++ of sum * sum
(!! flat s ==> r; REQUIRES: true; ENSURES: r; !!)
fun flat Zero = true | flat (_ ++ _) = false
(* REFUTED | flat (Zero ++ Zero) | this call gives false *)

structure Geometry = struct
  datatype shape = Circle of real | Rect of {w : real, h : real}
  (!! area s ==> a; REQUIRES: true; ENSURES: a >= 0.0; !!)
  fun area (Circle r) = r * r | area (Rect {w, h}) = w * h
end
(* REFUTED | Geometry.area (Geometry.Rect {h = 0.5, w = ~1.0}) | this call gives ~0.5 *)

functor Boxes (type item) = struct
  datatype box = Box of item list
  (!! count (Box l) ==> n; REQUIRES: true; ENSURES: n < 2; !!)
  fun count (Box l) = length l
end
structure Texts = Boxes (type item = string)
(* REFUTED | Texts.count (Texts.Box ["", ""]) | this call gives 2 *)

(!! bump r ==> n; REQUIRES: true; ENSURES: !r < 3; !!)
fun bump r = r := !r + 1
(* REFUTED | bump (ref 2) | this call gives () *)

(!! first l ==> SOME x; REQUIRES: true; ENSURES: x = hd l; !!)
fun first [] = NONE | first (x :: _ : int list) = SOME x
(* PASSED |  | no counterexample in *)

(!! fib n ==> r; REQUIRES: n >= 0; ENSURES: r >= 0; !!)
fun fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)
(* PASSED |  | no counterexample in *)

(!! ack (m, n) ==> r; REQUIRES: m >= 0 andalso n >= 0; ENSURES: r > n; !!)
fun ack (0, n) = n + 1 | ack (m, 0) = ack (m - 1, 1) | ack (m, n) = ack (m - 1, ack (m, n - 1))
(* PASSED |  | no counterexample in *)

(!! tower n ==> r; REQUIRES: n >= 0; ENSURES: r > 0; !!)
fun tower n = IntInf.pow (2, IntInf.pow (2, n))
(* PASSED |  | no counterexample in *)

(!! slow n ==> r; REQUIRES: n >= 38; ENSURES: r >= 0; !!)
fun slow n = let fun fib n = if n < 2 then n else fib (n - 1) + fib (n - 2) in fib n end
(* UNTESTED |  | not tested: every call took too long *)

(!! root n ==> r; REQUIRES: n * n = 15241383936; ENSURES: r >= 0; !!)
fun root n = abs n
(* VACUOUS |  | none of *)

structure Even :> sig type t val value : t -> int end = struct type t = int fun value n = n end
(!! value e ==> n; REQUIRES: true; ENSURES: n mod 2 = 0; !!)
fun value e = Even.value e
(* UNTESTED |  | not tested: no values of type Even.t *)

(!! ask () ==> answer; REQUIRES: true; ENSURES: isSome answer; !!)
fun ask () = TextIO.inputLine TextIO.stdIn
(* UNTESTED |  | not tested: it uses a file or the standard input *)

datatype nat = Z | S of nat
(!! toInt n ==> i; REQUIRES: true; ENSURES: i < 5; !!)
fun toInt Z = 0 | toInt (S n) = 1 + toInt n
(* REFUTED | toInt (S (S (S (S (S Z))))) | this call gives 5 *)

datatype nat = Z | S of nat
(!! toInt n ==> i; REQUIRES: true; ENSURES: i <> 70; !!)
fun toInt Z = 0 | toInt (S n) = 1 + toInt n
(* REFUTED | toInt (S (S (S (S (S (S (S *)

datatype nat = Z | S of nat
fun add (Z, n) = n | add (S m, n) = S (add (m, n))
fun times (Z, _) = Z | times (S m, n) = add (times (m, n), n)
(!! power (b, n) ==> r; REQUIRES: b <> Z; ENSURES: r <> Z; !!)
fun power (_, Z) = S Z | power (b, S n) = times (b, power (b, n))
(* PASSED |  | no counterexample in *)

datatype bits = End | O of bits | I of bits
(!! width b ==> n; REQUIRES: true; ENSURES: n < 3 * 3; !!)
fun width End = 0 | width (O b) = 1 + width b | width (I b) = 1 + width b
(* REFUTED | width ( *)

datatype tree = Leaf | Node of tree * tree
(!! depth t ==> n; REQUIRES: true; ENSURES: n < 4 + 3; !!)
fun depth Leaf = 0 | depth (Node (l, r)) = 1 + Int.max (depth l, depth r)
(* REFUTED | depth (Node ( *)

fun falls (x :: (rest as y :: _)) = x > y andalso falls rest | falls _ = true
(!! count l ==> n; REQUIRES: falls l; ENSURES: n < 3 * 3; !!)
fun count (l : int list) = length l
(* REFUTED | count [ *)

(!! count (a, b, c) ==> n;
    REQUIRES: length a = length b + 2 andalso length c = 2 * length b; ENSURES: n < 2 + 2; !!)
fun count (a : int list, b : bool list, c : char list) = length b
(* REFUTED | count ([0, 0, 0, 0, 0, 0], [false, false, false, false], [ *)

(!! count l ==> n; REQUIRES: l = rev l; ENSURES: n < 2 + 2; !!)
fun count l = length (List.filter (fn x => x > hd l) l) div 2 + length l div 8
(* REFUTED | count [ *)

datatype tree = Leaf | Node of int * tree * tree
fun keys Leaf = [] | keys (Node (k, l, r)) = keys l @ k :: keys r
fun search Leaf = true
  | search (Node (k, l, r)) =
      List.all (fn x => x < k) (keys l) andalso List.all (fn x => x > k) (keys r)
      andalso search l andalso search r
fun full (_, 0) = true
  | full (Leaf, _) = false
  | full (Node (_, l, r), n) = full (l, n - 1) andalso full (r, n - 1)
(!! thin t ==> b; REQUIRES: search t; ENSURES: b; !!)
fun thin t = not (full (t, 3))
(* REFUTED | thin (Node ( *)

datatype colour = R | B
datatype tree = E | T of colour * tree * int * tree
fun keys E = [] | keys (T (_, l, k, r)) = keys l @ k :: keys r
fun rises (x :: (rest as y :: _)) = x < y andalso rises rest | rises _ = true
fun red (T (R, _, _, _)) = true | red _ = false
fun calm E = true
  | calm (t as T (_, l, _, r)) = not (red t andalso (red l orelse red r)) andalso calm l andalso calm r
fun height E = 0 | height (T (c, l, _, _)) = height l + (if c = B then 1 else 0)
fun level E = true | level (T (_, l, _, r)) = height l = height r andalso level l andalso level r
(!! count t ==> n;
    REQUIRES: rises (keys t) andalso not (red t) andalso calm t andalso level t;
    ENSURES: n < 2 * 4; !!)
fun count t = length (keys t)
(* REFUTED | count (T (B, *)

(!! spell n ==> s; REQUIRES: size (Int.fmt StringCvt.HEX n) > 1 andalso real n > 0.0; ENSURES: s <> "17"; !!)
fun spell n = Int.toString (n + 17 - 17)
(* REFUTED | spell 17 *)

(!! sum (a, b) ==> n; REQUIRES: a * b = 144; ENSURES: n <> 0; !!)
fun sum (a, b) = a + b
(* VACUOUS |  | only *)

(*!! LAW commutes (xs, ys); ENSURES: xs @ ys = ys @ xs; !!*)
(* REFUTED | val (xs, ys) = ([0], [1]) | the left side is [0, 1], but the right side is [1, 0] *)

(*!! LAW pointwise f; ENSURES: map f o rev = map f; !!*)
(* REFUTED | val f = fn x => x val x = [0, 1] | the left side is [1, 0] *)

(*!! LAW both n; ENSURES: 1 div n = 1 div n; !!*)
(* REFUTED | val n = 0 | the left side raises Div *)

(*!! LAW reals (x : real); ENSURES: (x / 0.0 * 0.0, Fail "a", [fn () => x]) = (x / 0.0 * 0.0, Fail "a", [fn () => x]); !!*)
(* PASSED *)

fun sum xs =
  let (*!! go (l, acc) ==> r; ENSURES: r >= acc; !!*)
      fun go ([], acc) = acc | go (x :: l, acc) = go (l, acc + x)
  in go (xs, 0) end
(* REFUTED | go ([~1], 0) *)

fun share [] = []
  | share xs =
      let val n = length xs
          (*!! part x ==> r; REQUIRES: x >= 0; ENSURES: r <= x; !!*)
          fun part x = x div n
      in map part xs end
(* PASSED *)

fun share xs =
  if null xs then []
  else let (*!! part x ==> r; ENSURES: r = x; !!*) fun part x = x div length xs in map part xs end
(* REFUTED | part 1 *)

structure Odd :> sig type t val one : t val up : t -> t val down : t -> t val value : t -> int end =
  struct
    type t = int val one = 1 fun up n = n + 2 fun value n = n
    fun down n = if n = 1 then raise Domain else n - 2
  end
(*!! LAW small n; ENSURES: Odd.value n mod 2 = 1 andalso Odd.value n < 5; !!*)
(* REFUTED | val n = Odd.up (Odd.up Odd.one) *)

structure Even :>
  sig type t val zero : t val value : t -> int (*!! LAW even n; ENSURES: value n mod 2 = 0; !!*) end =
  struct type t = int val zero = 0 fun value n = n end
(* PASSED |  | no counterexample in 1 test; but a proof must cover every representation *)
