(* No module type can hold `rose`, but each application of the functors can. *)
signature SEQ = sig
  type 'a seq
  val empty : 'a seq
end
signature ROSE = sig
  structure Seq : SEQ
  datatype 'a rose = Rose of 'a * 'a rose Seq.seq
  datatype left = Left of right Seq.seq
  and right = Right of left
  val leaf : 'a -> 'a rose
  val start : right
end
functor Rose (S : SEQ) : ROSE = struct
  structure Seq = S
  datatype 'a rose = Rose of 'a * 'a rose Seq.seq
  datatype left = Left of right Seq.seq
  and right = Right of left
  fun leaf x = Rose (x, Seq.empty)
  val start = Right (Left Seq.empty)
end
functor Root (R : ROSE) = struct
  fun root (R.Rose (x, _)) = x
  fun inside (R.Right l) = l
end
structure R = Rose (struct type 'a seq = 'a list val empty = [] end)
structure Q = Root (R)
val case_1 = Q.root (R.leaf 2) = 2
val case_2 = case Q.inside R.start of R.Left rights => null rights

functor Bags (S : SEQ) = struct
  datatype 'a bag = Bag of int * 'a S.seq
  datatype t = Many of t bag
  val none = Many (Bag (0, S.empty))
  fun count (Many (Bag (n, _))) = n
end
structure B = Bags (R.Seq)
val case_3 = B.count B.none = 0
