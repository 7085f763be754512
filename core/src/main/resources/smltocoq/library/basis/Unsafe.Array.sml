(* Here the index is checked. *)
structure Array =
struct
  fun sub (array, index) = Array.sub (array, index)
  fun update (array, index, item) = Array.update (array, index, item)
end
