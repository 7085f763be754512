(* The lexers that ML-Lex generates use this. Here the index is checked. *)
structure Vector =
struct
  fun sub (vector, index) = Vector.sub (vector, index)
end
