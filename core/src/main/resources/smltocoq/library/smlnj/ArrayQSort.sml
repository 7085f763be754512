structure ArrayQSort : ARRAY_SORT =
struct
  type 'a array = 'a array

  fun greater compare pair = compare pair = GREATER

  fun sort compare a =
    let val xs = ListMergeSort.sort (greater compare) (Array.foldr (op ::) [] a)
    in Array.copyVec {src = Vector.fromList xs, dst = a, di = 0} end

  fun sorted compare a = ListMergeSort.sorted (greater compare) (Array.foldr (op ::) [] a)
end
