structure DynamicArray :>
sig
  type 'a array
  val array : int * 'a -> 'a array
  val subArray : 'a array * int * int -> 'a array
  val fromList : 'a list * 'a -> 'a array
  val tabulate : int * (int -> 'a) * 'a -> 'a array
  val default : 'a array -> 'a
  val sub : 'a array * int -> 'a
  val update : 'a array * int * 'a -> unit
  val bound : 'a array -> int
  val truncate : 'a array * int -> unit
end =
struct
  (* The items past the last that was set are all the default. *)
  type 'a array = {items : 'a Array.array ref, last : int ref, default : 'a}

  fun array (room, default) = {items = ref (Array.array (room, default)), last = ref ~1, default = default}

  fun tabulate (count, item, default) =
    {items = ref (Array.tabulate (count, item)), last = ref (count - 1), default = default}

  fun fromList (list, default) =
    {items = ref (Array.fromList list), last = ref (length list - 1), default = default}

  fun default (a : 'a array) = #default a
  fun bound (a : 'a array) = !(#last a)
  fun sub (a, index) = if index > bound a then default a else Array.sub (!(#items a), index)
  fun subArray (a, low, high) = tabulate (high - low + 1, fn k => sub (a, low + k), default a)

  fun resize (a : 'a array, room) = #items a := Array.tabulate (room, fn k => sub (a, k))

  fun update (a : 'a array, index, item) =
    (if index >= Array.length (!(#items a)) then resize (a, 2 * index + 1) else ();
     Array.update (!(#items a), index, item);
     #last a := Int.max (bound a, index))

  fun truncate (a : 'a array, count) =
    if count <= bound a then (resize (a, count); #last a := count - 1) else ()
end
