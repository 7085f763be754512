structure Either =
struct
  datatype ('left, 'right) either = INL of 'left | INR of 'right

  fun isLeft (INL _) = true
    | isLeft (INR _) = false

  fun isRight (INL _) = false
    | isRight (INR _) = true

  fun asLeft (INL x) = SOME x
    | asLeft (INR _) = NONE

  fun asRight (INL _) = NONE
    | asRight (INR y) = SOME y

  fun map (f, _) (INL x) = INL (f x)
    | map (_, g) (INR y) = INR (g y)

  fun mapLeft f (INL x) = INL (f x)
    | mapLeft _ (INR y) = INR y

  fun mapRight _ (INL x) = INL x
    | mapRight g (INR y) = INR (g y)

  fun app (f, _) (INL x) : unit = f x
    | app (_, g) (INR y) = g y

  fun appLeft f (INL x) = f x
    | appLeft _ (INR _) = ()

  fun appRight _ (INL _) = ()
    | appRight g (INR y) = g y

  fun fold (f, _) (init : 'sum) (INL x) : 'sum = f (x, init)
    | fold (_, g) init (INR y) = g (y, init)

  fun proj (INL x) = x
    | proj (INR y) = y

  fun partition items = (List.mapPartial asLeft items, List.mapPartial asRight items)
end
