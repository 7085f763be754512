structure Queue :> QUEUE =
struct
  type 'a queue = 'a Fifo.fifo ref

  exception Dequeue = Fifo.Dequeue

  fun mkQueue () = ref Fifo.empty
  fun clear q = q := Fifo.empty
  fun isEmpty q = Fifo.isEmpty (!q)
  fun enqueue (q, x) = q := Fifo.enqueue (!q, x)
  fun dequeue q = let val (rest, x) = Fifo.dequeue (!q) in q := rest; x end
  fun next q = if isEmpty q then NONE else SOME (dequeue q)
  fun delete (q, p) = q := Fifo.delete (!q, p)
  fun head q = Fifo.head (!q)
  fun peek q = Fifo.peek (!q)
  fun length q = Fifo.length (!q)
  fun contents q = Fifo.contents (!q)
  fun app f q = Fifo.app f (!q)
  fun map f q = ref (Fifo.map f (!q))
  fun foldl f start q = Fifo.foldl f start (!q)
  fun foldr f start q = Fifo.foldr f start (!q)
end
