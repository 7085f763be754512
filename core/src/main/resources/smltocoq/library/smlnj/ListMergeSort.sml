structure ListMergeSort : LIST_SORT =
struct
  fun merge _ ([], ys) = ys
    | merge _ (xs, []) = xs
    | merge greater (x :: xs, y :: ys) =
        if greater (x, y) then y :: merge greater (x :: xs, ys)
        else x :: merge greater (xs, y :: ys)

  (* Sorted runs are kept like the digits of a binary counter. *)
  fun carry _ run [] = [SOME run]
    | carry _ run (NONE :: runs) = SOME run :: runs
    | carry greater run (SOME earlier :: runs) =
        NONE :: carry greater (merge greater (earlier, run)) runs

  fun sort greater xs =
    foldl
      (fn (run, later) => merge greater (getOpt (run, []), later))
      []
      (foldl (fn (x, runs) => carry greater [x] runs) [] xs)

  fun withoutRepeats _ x [] = [x]
    | withoutRepeats compare x (y :: ys) =
        case compare (x, y) of
          EQUAL => withoutRepeats compare x ys
        | _ => x :: withoutRepeats compare y ys

  fun uniqueSort compare xs =
    case sort (fn pair => compare pair = GREATER) xs of
      [] => []
    | x :: rest => withoutRepeats compare x rest

  fun sorted _ [] = true
    | sorted greater (x :: xs) = not (ListPair.exists greater (x :: xs, xs))
end
