(* Inside the outer `Count`, Coq takes `Count.next` for the later of the two. *)
structure Count = struct
  structure Count = struct fun next n = n + 1 end
  fun next n = Count.next n * 10
  val small = Count.next 1
end
val case_1 = Count.small = 2 andalso Count.next 1 = 20

functor Step (Step : sig val by : int end) = struct
  val by = Step.by * 2
  val original = Step.by
end
structure Double = Step (val by = 3)
val case_2 = (Double.by, Double.original) = (6, 3)
