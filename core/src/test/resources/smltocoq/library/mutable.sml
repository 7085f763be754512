(* Every case is true in SML/NJ and in the evaluator. *)
val queue : int Queue.queue = Queue.mkQueue ()
val () = app (fn x => Queue.enqueue (queue, x)) [1, 2, 3]
val case_queue = Queue.dequeue queue = 1 andalso Queue.contents (Queue.map ~ queue) = [~2, ~3]
val case_cleared = (Queue.clear queue; Queue.head queue = 0) handle Queue.Dequeue => true

exception Missing
val table : (string, int) HashTable.hash_table =
  HashTable.mkTable (HashString.hashString, op =) (1, Missing)
val () = app (fn i => HashTable.insert table (Int.toString (i mod 100), i)) (List.tabulate (200, fn i => i))
val saved = HashTable.copy table
val case_grown = HashTable.numItems table = 100 andalso HashTable.lookup table "7" = 107
val case_removed = HashTable.remove table "7" = 107 andalso HashTable.find table "7" = NONE
val case_missing = HashTable.remove table "7" = 0 handle Missing => HashTable.numItems table = 99
val () = (HashTable.filter (fn v => v < 103) table; HashTable.modify ~ table)
val case_filtered = HashTable.numItems table = 3 andalso HashTable.fold (op +) 0 table = ~303
val case_copied = HashTable.inDomain saved "7" andalso length (HashTable.listItems saved) = 100
val case_hash = HashString.hashString "abc" = 0wxE0016

val numbers : unit IntHashTable.hash_table = IntHashTable.mkTable (8, Missing)
val () = app (fn i => IntHashTable.insert numbers (i, ())) [1, 33, 2, 65, ~1]
val case_listed = map #1 (IntHashTable.listItemsi numbers) = [1, 33, 65, 2, ~1]

val atoms : int AtomTable.hash_table = AtomTable.mkTable (8, Missing)
val case_atom = (AtomTable.insert atoms (Atom.atom "x", 1); AtomTable.inDomain atoms (Atom.atom "x"))

val array = Array.fromList [2, 3, 1]
val case_array = (ArrayQSort.sort Int.compare array; Array.foldr (op ::) [] array = [1, 2, 3])

val seed = Random.rand (0, ~5)
val rolls = List.tabulate (600, fn _ => Random.randRange (1, 6) seed)
fun times face = length (List.filter (fn roll => roll = face) rolls)
val case_fair = foldl (op +) 0 (List.filter (fn n => n > 60) (map times [1, 2, 3, 4, 5, 6])) = 600
val twin = Random.fromString (Random.toString seed)
val case_resumed = Random.randInt twin = Random.randInt seed andalso Random.randNat seed >= 0
val case_unit = let val r = Random.randReal seed in 0.0 <= r andalso r < 1.0 end
val case_backwards = Random.randRange (2, 1) seed = 0 handle Fail _ => true

(* A set agrees with a table of booleans, and a search in it stays short. *)
val comparisons = ref 0
structure Counted =
  RedBlackSetFn (type ord_key = int fun compare p = (comparisons := !comparisons + 1; Int.compare p))
val size = 1024
val present = Array.array (size, true)
fun toggle (x, set) =
  ( Array.update (present, x, not (Array.sub (present, x)))
  ; if Counted.member (set, x) then Counted.delete (set, x) else Counted.add (set, x)
  )
fun depth set x = (comparisons := 0; ignore (Counted.member (set, x)); !comparisons)
val all = List.tabulate (size, fn i => i)
fun shallow set = List.all (fn x => depth set x <= 20) all
val full = foldl Counted.add' Counted.empty all
val mixed = foldl toggle full (List.tabulate (3000, fn _ => Random.randRange (0, size - 1) seed))
val case_model = Counted.listItems mixed = List.filter (fn x => Array.sub (present, x)) all
val case_balanced = List.all shallow [full, mixed, Counted.filter (fn x => x mod 7 > 0) full]
