(* Every case is true in SML/NJ, in the evaluator and in Coq. *)
functor Sum (I : INTEGER) =
struct
  fun sum [] = I.fromInt 0
    | sum (x :: xs) = I.+ (x, sum xs)
  fun share (a, b) = I.div (a, b) handle Div => a
end
structure S = Sum (Int)
val case_integer = S.sum [1, 2, 3] = 6 andalso S.share (1, 0) = 1

structure W :> WORD = Word8
val case_word = W.toInt (W.+ (W.fromInt 200, W.fromInt 100)) = 44

signature MORE = sig include LIST val sum : int list -> int end
structure L : MORE = struct open List fun sum xs = foldl (op +) 0 xs end
val case_list = L.sum (L.rev [1, 2]) = 3 andalso (L.hd [] handle L.Empty => true)

structure R : REAL = Real
val case_record = R.floor (#whole (R.split (R.Math.sqrt 10.0))) = 3

structure O : OPTION = Option
val case_option = case O.map (fn x => x + 1) (SOME 1) of O.SOME n => n = 2 | O.NONE => false
