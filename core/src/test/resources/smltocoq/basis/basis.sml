(* General *)
(exnName (Fail "x"), exnName List.Empty, exnMessage (Fail "x"), exnMessage Div)
let val r = ref 1 in r := !r + 1; (!r before r := 7, !r, r = r, r = ref 7) end
(raise General.Subscript) handle Subscript => 1
hd [] handle List.Empty => 1
valOf NONE handle Option.Option => 1

(* The order in which lists are visited *)
val log = ref ([] : int list)
fun note x = (log := x :: !log; x)
fun seen () = rev (!log) before log := []
(map note [1, 2, 3], List.tabulate (2, note), foldr (fn (x, _) => note x) 0 [4, 5], seen ())
(List.exists (fn x => note x > 1) [1, 2, 3], List.all (fn x => note x < 2) [1, 2, 3], seen ())
(List.partition (fn x => note x > 1) [1, 2, 3], app (ignore o note) [7, 8], seen ())
(ListPair.appEq (ignore o note o #1) ([1, 2], [3]) handle ListPair.UnequalLengths => (), seen ())
(ListPair.foldrEq (fn (a, _, _) => note a) 0 ([1, 2], [3]) handle _ => 9, seen ())
(ListPair.foldlEq (fn (a, _, _) => note a) 0 ([1, 2], [3]) handle _ => 9, seen ())
(ListPair.allEq (op =) ([1], [1, 2]), ListPair.all (op =) ([1], [1, 2]), ListPair.unzip [(1, "a")])
(Option.app (ignore o note) (SOME 4), Option.app (ignore o note) NONE, seen ())

(* What raises *)
List.nth ([1], 1)
List.nth ([1], ~1)
List.take ([1], 2)
List.drop ([1], 2)
List.last ([] : int list)
List.tabulate (~1, note)
ListPair.zipEq ([1], [2, 3])
ListPair.mapEq (op +) ([1], [])
1 div 0
1 mod 0
Int.quot (1, 0)
Int.rem (1, 0)
0w1 div 0w0
chr 256
Char.succ Char.maxChar
Char.pred Char.minChar
String.sub ("a", 1)
substring ("abc", 2, 2)
String.extract ("abc", 4, NONE)
floor Real.posInf
round (0.0 / 0.0)
Real.sign (0.0 / 0.0)
Real.compare (0.0 / 0.0, 1.0)
Real.checkFloat Real.negInf
Real.checkFloat (0.0 / 0.0)
Real.fmt (StringCvt.FIX (SOME ~1)) 1.0
Real.fmt (StringCvt.GEN (SOME 0)) 1.0
IntInf.log2 0
IntInf.pow (0, ~1)
Word8.fromString "100"
Word.fromString "FFFFFFFFFFFFFFFF"
Substring.triml ~1 (Substring.full "a")
Substring.span (Substring.full "a", Substring.full "b")
Substring.splitAt (Substring.full "a", 2)

(* Ints across the boundary of the fast path *)
val big : IntInf.int = 9223372036854775807
(big + 1, ~big - 1, ~big - 2, big * 2, ~ (~big - 1), abs (~big - 1), (big + 1) - 1 = big)
((~big - 1) div ~1, (~big - 1) mod ~1, IntInf.quot (~big - 1, ~1), (~big - 1) * ~1)
let val n = big; val m = ~big - 1 in (n + 1, m - 1, n - ~9223372036854775808, (fn k => (k < 2, k = 2, k - 1)) (n + 2)) end
map IntInf.divMod [(7, 2), (~7, 2), (7, ~2), (~7, ~2), (big * 3, ~big - 7), (0, ~3)]
map IntInf.quotRem [(7, 2), (~7, 2), (7, ~2), (~7, ~2), (big * 3, ~big - 7)]
map IntInf.pow [(2, 70), (~1, ~3), (1, ~2), (5, ~1), (0, 0), (~3, 3)]
(IntInf.<< (3, 0w70), IntInf.~>> (~5, 0w1), IntInf.~>> (~big * 9, 0w500), IntInf.log2 (big + 1))
(case big + 1 of 9223372036854775808 => 1 | _ => 0, big + 1 > big, ~big * 2 < 0)
map IntInf.fromString [" +12x", "-3", "~ 3", "", "0x1F", CharVector.tabulate (99, fn _ => #"7")]
map (StringCvt.scanString (Int.scan StringCvt.HEX)) ["0x1F", "0Xg", "~0xa", "g"]

(* Words *)
(0w0 - 0w1, Word.toIntX (0w0 - 0w1), Word.~>> (Word.notb 0w0, 0w70), Word.<< (0w1, 0w63))
((0w200 : Word8.word) + 0w100, Word8.toIntX 0w200, Word8.~>> (0w200, 0w1), Word8.fromInt ~1)
(Word8.toLarge 0w200, LargeWord.toLargeInt (Word.toLargeX (Word.notb 0w0)), LargeWord.wordSize)
map Word.fromString ["0wx1f", "0x1f", "0wx", "~1"]

(* Reals *)
map Real.toString [1E11, 1E12, 1E~6, 1E~7, ~0.0, 1.0 / 3.0, Real.minPos, 999999999999.9]
map (Real.fmt StringCvt.EXACT) [0.1, 100.0, Real.maxFinite, Real.minPos, ~0.0]
map (Real.fmt (StringCvt.SCI (SOME 2))) [0.0, 9.999, 12345.678, ~0.00012]
map Real.fromString ["1.", ".5", "1e", "~1.5E~2x", "1e999", "1e~999"]
(Real.toManExp 12.0, Real.toManExp Real.minPos, Real.split ~2.5, Real.realMod Real.posInf)
(Real.fromManExp {man = 0.75, exp = 4}, Real.rem (7.5, ~2.0), Real.min (0.0 / 0.0, 1.0))
(round 2.5, round 3.5, trunc ~2.7, ceil ~0.5, Real.toLargeInt IEEEReal.TO_ZERO 1E20)
Real.fromDecimal {class = IEEEReal.NORMAL, sign = true, digits = [1, 5], exp = 1}
Real.fromDecimal {class = IEEEReal.NORMAL, sign = true, digits = [10], exp = 1}

(* Math *)
val points = [~2.0, ~1.0, ~0.0, 0.3, 1.0, 10.0, Real.posInf, 0.0 / 0.0]
fun show f = map (Real.toString o f) points
show Math.sin
show Math.cos
show Math.tan
show Math.asin
show Math.acos
show Math.atan
show Math.exp
show Math.ln
show Math.log10
show Math.sinh
show Math.cosh
show Math.tanh
show Real.Math.sqrt
map (fn x => show (fn y => Math.atan2 (x, y))) points
map (fn x => show (fn y => Math.pow (x, y))) [~2.0, ~0.0, 0.3, Real.posInf, 0.0 / 0.0]

(* Escapes *)
map Char.fromString ["\\n", "\\065", "\\65", "\\256", "\\^A", "\\^a", "\\u0041", "\\u0100", "\\q"]
map Char.fromString ["", "\n", "\"", "\\ \\a", "\\ a", "\\\\", "\\"]
map Char.fromCString ["\\n", "\\101", "\\1", "\\400", "\\x41", "\\x", "\\x100", "\\?", "\\'", "'"]
map String.fromString ["", "\\q", "a\^D", "a\\ \\\\q", "\\ \\", "\\ \\\^D", "\\ a", "a\\tb"]
map String.fromCString ["", "\\q", "a\\x41g\\0", "a\n"]
(String.toString "\a\^A\"\\\127\200", String.toCString "\a\^A\"\\?'\127\200")
map (fn p => length (List.filter p (List.tabulate (256, chr)))) [Char.isAlpha, Char.isAlphaNum, Char.isCntrl, Char.isDigit, Char.isGraph, Char.isHexDigit, Char.isPrint, Char.isPunct, Char.isSpace]

(* Array *)
fun items a = Array.foldr (op ::) [] a
fun abc () = Array.fromList [1, 2, 3]
(items (Array.array (2, "x")), items (Array.tabulate (3, note)), seen (), Array.length (abc ()))
Array.array (~1, 0)
Array.tabulate (~1, note)
Array.tabulate (Array.maxLen + 1, note)
Array.sub (abc (), 3)
Array.sub (abc (), ~ (length [0]))
Array.update (abc (), 3, 0)
let val a = abc () in Array.update (a, 1, 9); (items a, Array.sub (a, 1), a = a, a = abc ()) end
let val a = abc (); val v = Array.vector a in Array.update (a, 0, 9); Vector.sub (v, 0) end
let val a = abc () in Array.copy {src = Array.fromList [7, 8], dst = a, di = 1}; items a end
let val a = abc () in Array.copyVec {src = vector [7], dst = a, di = 2}; items a end
Array.copy {src = abc (), dst = abc (), di = 1}
Array.copyVec {src = vector [1], dst = abc (), di = ~ (length [0])}
let val a = abc () in Array.modify (fn x => x * 2) a; Array.modifyi (op +) a; items a end
(Array.app (ignore o note) (abc ()), Array.appi (ignore o note o #1) (abc ()), seen ())
let val a = abc () in Array.foldl (fn (x, s) => (Array.update (a, 2, 9); x + s)) 0 a end
(Array.foldli (fn (i, x, r) => (i, x) :: r) [] (abc ()), Array.foldri (fn (i, x, r) => (i, x) :: r) [] (abc ()))
(Array.find (fn x => x > 1) (abc ()), Array.findi (fn (i, _) => i = 2) (abc ()), Array.find (fn _ => false) (abc ()))
(Array.exists (fn x => x = 3) (abc ()), Array.all (fn x => x < 3) (abc ()))
Array.collate Int.compare (abc (), Array.fromList [1, 2])
(vector [1, 2] = Vector.tabulate (2, fn i => i + 1), vector [1] = vector [1, 2])
Vector.update (vector [1], 1, 0)
(CharVector.mapi (fn (i, c) => chr (ord c + i)) "aaa", CharVector.update ("abc", 1, #"x"))

(* TextIO on strings *)
open TextIO
let val s = openString "ab\n\ncd" in List.tabulate (5, fn _ => inputLine s) end
let val s = openString "abc" in (lookahead s, input1 s, inputN (s, 5), endOfStream s, input1 s) end
let val s = openString "abc" in (canInput (s, 2), inputN (s, 0), input s, input s, inputAll s) end
inputN (openString "a", ~1)
let val s = openString " 12 x" in (scanStream (Int.scan StringCvt.DEC) s, scanStream Bool.scan s, inputAll s) end
let val s = openString "abc"; val f = getInstream s in (inputN (s, 2), setInstream (s, f), inputAll s) end
let val f = getInstream (openString "a\nb") in (#1 (StreamIO.inputN (f, 1)), Option.map #1 (StreamIO.inputLine f), inputAll (mkInstream (#2 (valOf (StreamIO.input1 f)))), StreamIO.endOfStream f) end
let val s = openString "abc" in closeIn s; (inputAll s, endOfStream s) end

(* TextIO on files *)
fun contents name = let val s = openIn name in inputAll s before closeIn s end
fun cause f = (f (); "none") handle IO.Io {cause, ...} => exnName cause
let val s = openOut "a.txt" in output (s, "x\200"); output1 (s, #"\n"); closeOut s; contents "a.txt" end
let val s = openAppend "a.txt" in outputSubstr (s, Substring.substring ("abc", 1, 1)); flushOut s; contents "a.txt" before closeOut s end
let val s = openOut "a.txt" in closeOut s; closeOut s; (contents "a.txt", cause (fn () => output (s, "x"))) end
let val s = openOut "a.txt"; val p = getPosOut s in output (s, "abc"); setPosOut (s, p); output (s, "X"); closeOut s; contents "a.txt" end
let val s = openOut "a.txt"; val old = getOutstream stdOut in setOutstream (stdOut, getOutstream s); print "moved"; setOutstream (stdOut, old); closeOut s; contents "a.txt" end
let val s = openOut "a.txt" in app (fn i => output (s, Int.toString i ^ "\n")) (List.tabulate (9000, fn i => i)); closeOut s; size (contents "a.txt") end
let val s = openIn "a.txt"; fun sum n = case inputLine s of NONE => n | SOME l => sum (n + valOf (Int.fromString l)) in sum 0 before closeIn s end
(cause (fn () => openIn "missing.txt"), cause (fn () => openOut "no/such.txt"))

(* Slices of arrays, and arrays of characters and bytes *)
fun contents a = Array.foldr op:: [] a
fun after f = let val a = Array.tabulate (5, fn i => i) in f (a, ArraySlice.slice (a, 1, SOME 3)); contents a end
map after [fn (_, s) => ArraySlice.update (s, 2, 9), fn (_, s) => ArraySlice.modify ~ s, fn (_, s) => ArraySlice.modifyi op* s]
map (fn at => after (fn (a, s) => ArraySlice.copy {src = s, dst = a, di = at})) [0, 1, 2]
after (fn (a, s) => ArraySlice.copy {src = s, dst = a, di = 3})
after (fn (_, s) => ArraySlice.update (s, 3, 9))
after (fn (a, _) => ArraySlice.copyVec {src = VectorSlice.slice (vector [7, 8, 9], 1, NONE), dst = a, di = 3})
after (fn (a, s) => ArraySlice.appi (fn (i, x) => Array.update (a, i + 2, x)) s)
let val s = ArraySlice.subslice (ArraySlice.full (Array.fromList [1, 2, 3]), 1, NONE) in (ArraySlice.length s, ArraySlice.sub (s, 1), #2 (ArraySlice.base s), Option.map #1 (ArraySlice.getItem s), ArraySlice.foldl op- 0 s, Vector.length (ArraySlice.vector s)) end
let val a = CharArray.array (4, #"-") in CharArray.copyVec {src = "ab", dst = a, di = 1}; CharArray.modify Char.toUpper a; (CharArray.vector a, CharArray.sub (a, 1), CharArraySlice.vector (CharArraySlice.slice (a, 2, NONE))) end
let val a = CharArray.fromList (explode "abc") in CharArraySlice.copyVec {src = Substring.extract ("xyz", 2, NONE), dst = a, di = 0}; CharArray.vector a end
let val a = Word8Array.tabulate (4, Word8.fromInt) in Byte.packString (a, 1, Substring.full "hi"); (Byte.unpackString (Word8ArraySlice.slice (a, 1, SOME 2)), Word8Array.foldl op+ 0w0 a, Byte.bytesToString (Word8Array.vector a)) end
Byte.packString (Word8Array.array (1, 0w0), 0, Substring.full "hi")
(CharArray.array (1, #"a") = CharArray.array (1, #"a"), Word8Array.length (Word8Array.array (0, 0w0)))

(* Array2 *)
fun grid () = Array2.fromList [[1, 2, 3], [4, 5, 6], [7, 8, 9]]
fun cells g = rev (Array2.fold Array2.RowMajor op:: [] g)
fun region (g, row, col, nrows, ncols) = {base = g, row = row, col = col, nrows = nrows, ncols = ncols}
fun changed f = let val g = grid () in f g; cells g end
let val g = Array2.array (2, 3, 0) in (Array2.dimensions g, Array2.nRows g, Array2.nCols g, g = g, g = Array2.array (2, 3, 0)) end
(Array2.sub (grid (), 1, 2), Vector.foldr op:: [] (Array2.row (grid (), 2)), Vector.foldr op:: [] (Array2.column (grid (), 1)))
map (fn (i, j) => Array2.sub (grid (), i, j) handle Subscript => 0) [(0, 3), (3, 0), (1, ~1)]
Array2.row (grid (), 3)
Array2.fromList [[1], []]
Array2.array (~1, 1, 0)
let val n = ref 0 in cells (Array2.tabulate Array2.ColMajor (2, 3, fn (i, j) => (n := !n + 1; (i, j, !n)))) end
Array2.foldi Array2.ColMajor (fn (i, j, x, l) => (i, j, x) :: l) [] (region (grid (), 1, 1, NONE, SOME 2))
Array2.appi Array2.RowMajor ignore (region (grid (), 1, 0, SOME 3, NONE))
map changed [fn g => Array2.update (g, 2, 0, 0), Array2.modify Array2.ColMajor ~, fn g => Array2.modifyi Array2.RowMajor (fn (i, j, _) => 10 * i + j) (region (g, 0, 2, SOME 2, NONE))]
changed (fn g => Array2.copy {src = region (g, 0, 0, SOME 2, SOME 2), dst = g, dst_row = 1, dst_col = 1})
changed (fn g => Array2.copy {src = region (g, 0, 0, NONE, NONE), dst = g, dst_row = 1, dst_col = 0})

(* BinIO, clocks and processes *)
val () = let val s = BinIO.openOut "bytes.bin" in BinIO.output (s, Byte.stringToBytes "\000\255ab"); BinIO.output1 (s, 0w10); BinIO.closeOut s end
val () = let val s = BinIO.openAppend "bytes.bin" in BinIO.output1 (s, 0w13); BinIO.closeOut s end
let val s = BinIO.openIn "bytes.bin" in (BinIO.lookahead s, BinIO.input1 s, Byte.bytesToString (BinIO.inputN (s, 2)), Byte.bytesToString (BinIO.inputAll s), BinIO.endOfStream s, BinIO.input1 s) before BinIO.closeIn s end
let val s = BinIO.getInstream (BinIO.openIn "bytes.bin") in (Option.map #1 (BinIO.StreamIO.input1 s), Word8Vector.length (#1 (BinIO.StreamIO.inputAll s))) end
(BinIO.openIn "missing.bin"; ("", "")) handle IO.Io {function, cause = OS.SysErr (_, SOME e), ...} => (function, OS.errorMsg e)
let val timer = Timer.startRealTimer () val start = Time.now () in OS.Process.sleep (Time.fromMilliseconds 20); map (fn t => Time.toMilliseconds t >= 15) [Timer.checkRealTimer timer, Time.- (Time.now (), start)] end
Time.>= (#usr (Timer.checkCPUTimer (Timer.totalCPUTimer ())), #usr (#nongc (Timer.checkCPUTimes (Timer.startCPUTimer ()))))
(map (OS.Process.isSuccess o OS.Process.system) ["test -f bytes.bin", "exit 3"], isSome (OS.Process.getEnv "PATH"), OS.Process.getEnv "no such variable")
