(* SML/NJ's later members of List and String hide none of the program's names. *)
fun update x = x + 1
structure M = struct fun mapi x = x  open List  val n = mapi 1 end
structure L = List
local open L String in
  val case_1 = (update 1, rev [1, 2], M.n, L.mapi #1 [5]) = (2, [2, 1], 1, [0])
end

(* The sized types, slices and times in datatypes, exceptions, functors and patterns. *)
datatype tree = Node of tree VectorSlice.slice | Leaf of Int32.int * Word32.word * Time.time
fun count (Leaf _) = 1 | count (Node s) = VectorSlice.foldl (fn (t, n) => count t + n) 0 s
val case_2 = count (Node (VectorSlice.full (Vector.fromList [Leaf (1, 0w1, Time.zeroTime)]))) = 1
datatype 'a fan = Fan of 'a * 'a fan VectorSlice.slice
datatype nest = Nest of nest fan option
datatype key = K of Int32.int * Word64.word * Time.time * Word8Vector.vector | Z of OS.Process.status
val case_3 = K (1, 0w2, Time.zeroTime, Byte.stringToBytes "") <> Z OS.Process.success
exception Big of Int64.int * Time.time * Word32.word
val case_4 = (raise Big (5, Time.zeroTime, 0w1)) handle Big (n, _, _) => n = 5
functor Sum (I : sig type int val fromInt : Int.int -> int val + : int * int -> int end) =
  struct fun sum l = List.foldl I.+ (I.fromInt 0) l end
structure S = Sum (Int32)
val case_5 = S.sum [1, 2, 3] = 6
fun name (0 : Int32.int) = "zero" | name ~1 = "minus" | name n = if n < 0 then "neg" else "pos"
fun bits (0w0 : Word32.word) = 0 | bits w = 1 + bits (Word32.>> (w, 0w1))
val case_6 = name ~1 ^ name 7 = "minuspos" andalso bits 0w255 = 8
fun total s = case VectorSlice.getItem s of NONE => 0 | SOME (x, r) => x + total r
val case_7 = total (VectorSlice.full (Vector.fromList [1, 2])) = 3
datatype rose = R of int * rose list
fun flat (R (x, ts)) = x :: List.concatMap flat ts
fun depths (R (x, ts)) = List.foldli (fn (i, t, n) => i + depths t + n) x ts
val case_8 = flat (R (1, [R (2, [])])) = [1, 2] andalso depths (R (1, [R (2, [])])) = 3
local open Time in val later = fromSeconds 1 + fromSeconds 2  val case_9 = later > zeroTime end
val w = 0wxFFFFFFFFFFFFFFFF : LargeWord.word
val i = ~5 : Int64.int
val empty = Word8Vector.fromList []
val len = Word8Vector.length
val sum32 = List.foldl op+ (0 : Int32.int)
val case_10 = (sum32 [2147483647, 1]; false) handle Overflow => true
fun main _ = OS.Process.success
structure Time = struct val toSeconds = 1 end
val case_11 = Time.toSeconds = 1 andalso later = later
