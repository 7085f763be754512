(* Every case is true in SML/NJ, in the evaluator and in Coq. *)
structure Text = struct type ord_key = string val compare = String.compare end
structure M = BinaryMapFn (Text)

fun build pairs = foldl M.insert' M.empty pairs
val a = build [("c", 3), ("a", 0), ("b", 2), ("a", 1)]
val b = build [("d", 40), ("b", 20)]
val one = M.singleton ("b", 7)

val case_order = M.listItemsi a = [("a", 1), ("b", 2), ("c", 3)] andalso M.listKeys b = ["b", "d"]
val case_find = (M.find (a, "b"), M.find (a, "z"), M.inDomain (b, "a")) = (SOME 2, NONE, false)
val case_lookup = (M.lookup (a, "c"), M.lookup (a, "z") handle LibBase.NotFound => ~1) = (3, ~1)
val case_remove = let val (m, v) = M.remove (a, "b") in (M.listItems m, v) = ([1, 3], 2) end
val case_absent = (M.isEmpty (#1 (M.remove (a, "z")))) handle LibBase.NotFound => true
val case_first = (M.first a, M.firsti b, M.numItems a) = (SOME 1, SOME ("b", 20), 3)
val case_union =
  map (M.listItems o M.unionWith (op -)) [(a, b), (b, a), (one, a)]
  = [[1, ~18, 3, 40], [1, 18, 3, 40], [1, 5, 3]]
val case_intersect = M.listItems (M.intersectWithi (fn all => all) (a, b)) = [("b", 2, 20)]
val case_merge =
  M.listItems (M.mergeWith (fn (SOME 1, _) => NONE | both => SOME both) (a, b))
  = [(SOME 2, SOME 20), (SOME 3, NONE), (NONE, SOME 40)]
val case_folds = (M.foldl (op ::) [] a, M.foldri (fn (k, _, s) => k ^ s) "" a) = ([3, 2, 1], "abc")
val case_filter = M.listKeys (M.filter (fn v => v > 2) (M.map (fn v => v + 1) a)) = ["b", "c"]
val case_partial = M.listItems (M.mapPartial (Option.filter (fn v => v <> 2)) a) = [1, 3]
val case_tests = M.exists (fn v => v = 2) a andalso not (M.alli (fn (k, _) => k < "c") a)
val case_collate = map (M.collate Int.compare) [(a, b), (b, one), (a, a)] = [LESS, GREATER, EQUAL]

structure S = IntListSet
val s = S.fromList [5, 1, 3, 1]
val t = S.addList (S.singleton 4, [3])

val case_algebra =
  map (fn f => S.listItems (f (s, t))) [S.union, S.intersection, S.difference]
  = [[1, 3, 4, 5], [3], [1, 5]]
val case_subset = S.isSubset (S.subtract (t, 4), s) andalso not (S.isSubset (t, s))
val case_compare = S.compare (s, t) = LESS andalso S.equal (s, S.subtractList (s, [9]))
val case_delete = S.isEmpty (S.delete (s, 2)) handle LibBase.NotFound => true
val case_image = S.listItems (S.map (fn x => ~x div 4) s) = [~2, ~1]
val case_split = S.listItems (#2 (S.partition (fn x => x < 2) s)) = [3, 5]
val case_search = (S.find (fn x => x > 1) s, S.foldr (op -) 0 s) = (SOME 3, 3)

val case_sort = ListMergeSort.sort (op >) [3, 1, 4, 1, 5, 9, 2] = [1, 1, 2, 3, 4, 5, 9]
val case_unique = ListMergeSort.uniqueSort Int.compare [3, 1, 3, 2, 1] = [1, 2, 3]
val case_sorted = map (ListMergeSort.sorted (op >)) [[], [1, 1, 2], [1, 3, 2]] = [true, true, false]

val q = foldl (fn (x, q) => Fifo.enqueue (q, x)) Fifo.empty [1, 2, 1]
val case_fifo = Fifo.contents (Fifo.enqueue (#1 (Fifo.dequeue q), 4)) = [2, 1, 4]
val case_dropped = Fifo.contents (Fifo.delete (q, fn x => x = 1)) = [2, 1]
val case_head = (Fifo.peek q, Fifo.head Fifo.empty handle Fifo.Dequeue => 0) = (SOME 1, 0)

structure P =
  LeftPriorityQFn
    (type priority = int type item = string val compare = Int.compare val priority = size)
val p = P.merge (P.fromList ["a", "ccc", "a"], P.singleton "bb")
val case_priority = (#1 (P.remove p), #1 (P.remove (#2 (P.remove p))), P.numItems p) = ("ccc", "bb", 4)

val case_format = ListFormat.listToString Int.toString [1, 2] = "[1,2]"
val case_product = ListXProd.mapX (op +) ([10, 20], [1, 2]) = [11, 12, 21, 22]
