functor DynamicArrayFn (A : sig type elem end) : MONO_DYNAMIC_ARRAY =
struct
  open DynamicArray
  type elem = A.elem
  type array = elem DynamicArray.array
end
