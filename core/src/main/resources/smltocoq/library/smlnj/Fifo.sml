structure Fifo : FIFO =
struct
  (* The front in order, and the back with the newest first. *)
  datatype 'a fifo = Queue of 'a list * 'a list

  exception Dequeue

  val empty = Queue ([], [])

  fun isEmpty (Queue (front, back)) = null front andalso null back

  fun enqueue (Queue (front, back), x) = Queue (front, x :: back)

  fun contents (Queue (front, back)) = front @ rev back

  fun next (Queue (x :: front, back)) = SOME (x, Queue (front, back))
    | next (Queue ([], back)) =
        case rev back of
          [] => NONE
        | x :: front => SOME (x, Queue (front, []))

  fun dequeue q =
    case next q of
      SOME (x, rest) => (rest, x)
    | NONE => raise Dequeue

  fun peek q =
    case next q of
      SOME (x, _) => SOME x
    | NONE => NONE

  fun head q =
    case next q of
      SOME (x, _) => x
    | NONE => raise Dequeue

  fun withoutFirst _ [] = []
    | withoutFirst p (x :: xs) = if p x then xs else x :: withoutFirst p xs

  fun delete (q, p) = Queue (withoutFirst p (contents q), [])

  fun length (Queue (front, back)) = List.length front + List.length back

  fun app f q = List.app f (contents q)

  fun map f q = Queue (List.map f (contents q), [])

  fun foldl f start q = List.foldl f start (contents q)

  fun foldr f start q = List.foldr f start (contents q)
end
