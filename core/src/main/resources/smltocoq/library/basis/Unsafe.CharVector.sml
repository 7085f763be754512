(* The lexers that ML-Lex generates use this. Here the index is checked. *)
structure CharVector =
struct
  fun sub (vector, index) = CharVector.sub (vector, index)
end
