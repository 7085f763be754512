(* induction: ordered *)
(* The earlier clauses split `l` and `r`, so the matches on them in the last one reduce. *)
datatype 'a tree = Tip | Bin of 'a tree * (bool * (int * 'a)) * 'a tree
fun ordered Tip = true
  | ordered (Bin (Tip, _, Tip)) = true
  | ordered (Bin (_, _, Tip)) = false
  | ordered (Bin (Tip, _, _)) = false
  | ordered (Bin (l, (_, (key, _)), r)) =
      let
        val Bin (_, (_, (low, _)), _) = l
        val Bin (_, (_, (high, _)), _) = r
      in
        if low < key andalso key < high then ordered l andalso ordered r else false
      end
fun leaf key = Bin (Tip, (true, (key, ())), Tip)
val case_1 = ordered (Bin (leaf 1, (false, (2, ())), leaf 3))
