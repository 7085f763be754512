(* The last clause has few cases, but each is an obligation about all nine columns. *)
datatype light = On | Off
fun score n _ _ _ _ On _ _ Off = 8
  | score n Off _ Off _ _ _ _ On = 7 + n
  | score n On Off _ _ _ On On _ = 6
  | score n Off _ _ On _ _ On Off = 5
  | score n _ _ _ _ On On _ _ = 4
  | score n _ On _ On Off _ _ _ = 3
  | score n _ _ _ _ On _ Off _ = 2
  | score n _ _ On _ Off Off On _ = 1
  | score n a b c d e f g h = if n <= 0 then 0 else n + score (n - 1) a b c d e f g h
val case_1 = score 2 Off Off Off On Off Off Off On = 9
val case_2 = score 2 On On Off Off Off Off Off Off = 3
