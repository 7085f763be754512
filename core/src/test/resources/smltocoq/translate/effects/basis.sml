exception Seen of int
fun name f = (f (); "none") handle Seen n => Int.toString n | e => exnName e
fun seen n = raise Seen n
fun seenChar c = seen (ord c)
val zero = length []
val nan = 0.0 / 0.0
val none : int list = []
val ss = Substring.full "abc"
val v = vector [1, 2, 3]
val lists = [
  name (fn () => hd none), name (fn () => tl none), name (fn () => List.last none),
  name (fn () => List.nth ([1], 1)), name (fn () => List.nth ([1], ~1)),
  name (fn () => List.take ([1], 2)), name (fn () => List.drop ([1], 1)),
  name (fn () => List.tabulate (~1, seen)), name (fn () => valOf (NONE : int option)),
  name (fn () => ListPair.zipEq ([1], none)), name (fn () => Vector.sub (v, 3)),
  name (fn () => Vector.update (v, ~1, 0))]
val numbers = [
  name (fn () => 1 div zero), name (fn () => 1 mod zero), name (fn () => Int.quot (1, zero)),
  name (fn () => Int.rem (1, zero)), name (fn () => IntInf.divMod (1, 0)),
  name (fn () => IntInf.quotRem (1, 0)), name (fn () => IntInf.pow (0, ~1)),
  name (fn () => IntInf.log2 0), name (fn () => 0w1 div 0w0), name (fn () => Word8.mod (0w1, 0w0)),
  name (fn () => floor nan), name (fn () => ceil Real.posInf), name (fn () => trunc 1.5),
  name (fn () => Real.round nan), name (fn () => Real.toInt IEEEReal.TO_ZERO nan),
  name (fn () => Real.toLargeInt IEEEReal.TO_ZERO Real.negInf), name (fn () => Real.checkFloat nan),
  name (fn () => Real.sign nan), name (fn () => Real.compare (nan, 1.0)),
  name (fn () => Real.fmt (StringCvt.FIX (SOME ~1)) 1.0)]
val text = [
  name (fn () => chr 256), name (fn () => Char.succ #"\255"), name (fn () => Char.pred #"\000"),
  name (fn () => String.sub ("a", 1)), name (fn () => substring ("abc", 2, 2)),
  name (fn () => String.extract ("abc", 4, NONE)), name (fn () => CharVector.sub ("a", ~1)),
  name (fn () => CharVector.update ("a", 1, #"b")), name (fn () => Substring.sub (ss, 3)),
  name (fn () => Substring.slice (ss, 1, SOME 3)), name (fn () => Substring.extract ("a", 2, NONE)),
  name (fn () => Substring.substring ("a", 0, 1)), name (fn () => Substring.splitAt (ss, 4)),
  name (fn () => Substring.triml ~1 ss), name (fn () => Substring.trimr 1 ss),
  name (fn () => Substring.span (ss, Substring.full "x"))]
val l = [1, 2]
fun first (a, _) = seen a
fun firstOf3 (a, _, _) = seen a
val traversals = [
  name (fn () => app seen l), name (fn () => List.mapPartial seen l),
  name (fn () => foldl first 0 l), name (fn () => List.find seen l), name (fn () => List.all seen l),
  name (fn () => List.filter seen l), name (fn () => List.partition seen l),
  name (fn () => List.collate first (l, l)), name (fn () => Option.map seen (SOME 1)),
  name (fn () => Option.app seen NONE), name (fn () => Option.mapPartial seen (SOME 2)),
  name (fn () => Option.filter seen 3), name (fn () => Option.compose (seen, SOME) 4),
  name (fn () => Option.composePartial (seen, SOME) 5),
  name (fn () => ListPair.app first (l, l)), name (fn () => ListPair.map first (l, l)),
  name (fn () => ListPair.foldl firstOf3 0 (l, l)), name (fn () => ListPair.foldr firstOf3 0 (l, l)),
  name (fn () => ListPair.all first (l, l)), name (fn () => ListPair.exists first (l, l)),
  name (fn () => ListPair.appEq first (l, [1])), name (fn () => ListPair.mapEq first (l, [1])),
  name (fn () => ListPair.foldlEq firstOf3 0 (l, [1])), name (fn () => ListPair.foldrEq firstOf3 0 (l, [1])),
  name (fn () => ListPair.allEq first (l, [1])), name (fn () => Vector.tabulate (2, seen)),
  name (fn () => Vector.app seen v), name (fn () => Vector.appi first v),
  name (fn () => Vector.map seen v), name (fn () => Vector.mapi first v),
  name (fn () => Vector.foldl first 0 v), name (fn () => Vector.foldr first 0 v),
  name (fn () => Vector.foldli firstOf3 0 v), name (fn () => Vector.foldri firstOf3 0 v),
  name (fn () => Vector.find seen v), name (fn () => Vector.findi first v),
  name (fn () => Vector.exists seen v), name (fn () => Vector.all seen v),
  name (fn () => Vector.collate first (v, v)), name (fn () => String.map seenChar "ab"),
  name (fn () => String.translate seenChar "ab"), name (fn () => String.fields seenChar "ab"),
  name (fn () => String.tokens seenChar "ab"), name (fn () => String.collate (seenChar o #1) ("a", "b")),
  name (fn () => CharVector.tabulate (2, seen)), name (fn () => CharVector.map seenChar "ab"),
  name (fn () => CharVector.app seenChar "ab"), name (fn () => CharVector.foldl (seenChar o #1) 0 "ab"),
  name (fn () => CharVector.foldr (seenChar o #1) 0 "ab"), name (fn () => CharVector.find seenChar "ab"),
  name (fn () => CharVector.exists seenChar "ab"), name (fn () => CharVector.all seenChar "ab")]
fun positive n = if n > 0 then n mod 2 = 0 else raise Domain
val returned =
  (List.filter positive [1, 2], List.partition positive [1, 2, 4], List.find positive [1, 2],
   String.tokens (positive o ord) "abcde", List.last [1, 2], 0w7 div Word.fromInt (hd l + 1))
  handle Domain => ([], ([], []), NONE, [], 0, 0w0)
