(* induction: score sums *)
datatype cell = X | O | E
datatype suit = Clubs | Diamonds | Hearts | Spades | Stars | Moons | Suns | Keys

val winner =
  fn [X,X,X,_,_,_,_,_,_] => SOME X | [_,_,_,X,X,X,_,_,_] => SOME X | [_,_,_,_,_,_,X,X,X] => SOME X
   | [O,_,_,O,_,_,O,_,_] => SOME O | [_,O,_,_,O,_,_,O,_] => SOME O | [_,_,O,_,_,O,_,_,O] => SOME O
   | [X,_,_,_,X,_,_,_,X] => SOME X | [_,_,O,_,O,_,O,_,_] => SOME O | _ => NONE
val case_1 = winner [E,O,X,E,O,X,E,O,E] = SOME O andalso winner [X,X,X] = NONE

(* Curried and partial, with variables in the rules. *)
fun pick (SOME a) Clubs _ _ _ _ Stars _ = a
  | pick _ _ (SOME b) Hearts _ _ _ Keys = b
  | pick _ _ _ _ (SOME c) Moons Suns _ = c
  | pick _ Keys _ Keys (SOME c) Keys _ Keys = ~c
  | pick NONE _ NONE Suns _ Suns Suns Suns = 0
val case_2 = pick NONE Keys (SOME 2) Hearts (SOME 3) Moons Suns Keys = 2
val case_3 = (pick NONE Keys NONE Keys NONE Keys Keys Keys handle Match => 9) = 9

fun score [] = 0
  | score ((X,X,X,_,_,_,_,_,_) :: r) = 1 + score r
  | score ((_,_,_,X,X,X,_,_,_) :: r) = 2 + score r
  | score ((_,_,_,_,_,_,X,X,X) :: r) = 3 + score r
  | score ((O,_,_,O,_,_,O,_,_) :: r) = 4 + score r
  | score ((_,O,_,_,O,_,_,O,_) :: r) = 5 + score r
  | score ((_,_,O,_,_,O,_,_,O) :: r) = 6 + score r
  | score (_ :: r) = score r
val case_4 = score [(E,E,E,X,X,X,X,X,X), (E,E,E,E,E,E,E,E,E), (E,E,O,E,E,O,E,E,O)] = 8

fun sums rows =
  case rows of
    [] => 0
  | (SOME a, SOME 100, _, _, _, _, _, _) :: r => a + sums r
  | (_, _, SOME a, SOME b, _, _, _, _) :: r => a + b + sums r
  | (_, _, _, _, SOME a, SOME "b", _, _) :: r => a + sums r
  | (_, _, _, _, _, _, SOME a, SOME #"c") :: r => a + sums r
  | (NONE, _, NONE, _, NONE, _, SOME a, _) :: r => sums r - a
  | _ :: r => sums r
val case_5 =
  sums [(SOME 1, SOME 99, NONE, NONE, SOME 2, SOME "b", NONE, NONE),
        (NONE, NONE, NONE, NONE, NONE, NONE, SOME 7, SOME #"d")] = ~5

exception Hand of {a : suit, b : suit, c : suit, d : suit, e : suit, f : suit}
fun caught hand =
  (raise Hand hand)
  handle Hand {a = Clubs, b = Clubs, ...} => 1 | Hand {c = Stars, d = Stars, ...} => 2
       | Hand {e = Keys, f = Keys, ...} => 3 | Hand {a = Suns, c = Suns, e = Suns, ...} => 4
       | Hand {b = Moons, d = Moons, f = last, ...} => if last = Moons then 5 else 6
val case_6 = caught {a = Keys, b = Moons, c = Suns, d = Moons, e = Keys, f = Suns} = 6

(* Partial, but too wide for Equations to carry a precondition. *)
fun sparse (true, _, true, false, false, _, _) = 5
  | sparse (true, _, _, false, _, true, _) = 4
  | sparse (true, false, true, true, _, _, _) = 3
  | sparse (_, false, true, _, _, true, _) = 2
  | sparse (true, _, _, true, true, _, _) = 1
val case_7 = sparse (false, false, true, true, true, true, 0) = 2
