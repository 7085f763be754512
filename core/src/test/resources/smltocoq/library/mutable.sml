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

structure Bytes = DynamicArrayFn (Word8Array)
val bytes = Bytes.array (1, 0w7)
val case_dynamic =
  (Bytes.update (bytes, 9, 0w1); (Bytes.bound bytes, map (fn i => Bytes.sub (bytes, i)) [3, 9, 99]))
  = (9, [0w7, 0w1, 0w7])

val forced = ref 0
val later = SMLofNJ.Susp.delay (fn () => (forced := !forced + 1; !forced))
val case_susp = SMLofNJ.Susp.force later + SMLofNJ.Susp.force later = 2

local open SMLofNJ.Cont in
  fun deep (k, n) = if n = 0 then throw k 5 else 1 + deep (k, n - 1) handle _ => 0
  val case_escape = 1 + callcc (fn k => callcc (fn _ => deep (k, 2000)) + 100) = 6
end

val packed = Word8Array.array (4, 0w0)
val case_packed =
  (PackWord16Little.update (packed, 1, 0wx1F2E3);
   (Word8Array.sub (packed, 2), PackWord32Big.subArr (packed, 0), LargeWord.toIntX (PackWord16Little.subArrX (packed, 1))))
  = (0wxE3, 0wxE3F2, ~3357)

val chunks = ref ["bc", "d", ""]
val reader =
  TextPrimIO.RD
    {name = "chunks", chunkSize = 2, readVec = SOME (fn _ => hd (!chunks) before chunks := tl (!chunks)),
     readArr = NONE, readVecNB = NONE, readArrNB = NONE, block = NONE, canInput = NONE,
     avail = fn () => NONE, getPos = NONE, setPos = NONE, endPos = NONE, verifyPos = NONE,
     close = fn () => (), ioDesc = NONE}
val stream = TextIO.StreamIO.mkInstream (reader, "a")
val case_reader = map (fn n => #1 (TextIO.StreamIO.inputN (stream, n))) [2, 9, 3] = ["ab", "abcd", "abc"]

val scratch = OS.FileSys.tmpName ()
val inner = OS.Path.concat (scratch, "a")
val case_files =
  let
    open OS.FileSys
    val () = (remove scratch handle OS.SysErr _ => (); mkDir scratch)
    val out = TextIO.openOut (inner ^ "b")
    val () = (TextIO.output (out, "xyz"); TextIO.closeOut out; rename {old = inner ^ "b", new = inner})
    val folder = openDir scratch
  in
    (readDir folder, readDir folder, Position.toInt (fileSize inner), isDir scratch, access (inner, [A_READ]))
    = (SOME "a", NONE, 3, true, true)
    before (closeDir folder; remove inner; rmDir scratch)
  end
val case_gone = not (OS.FileSys.access (scratch, [])) andalso (OS.FileSys.isDir scratch handle OS.SysErr _ => true)

val case_format =
  let open Format in
    format "%5d|%05d|%x|%.2f|%e|%g|%3s|%b%c%%%d"
      [INT ~3, INT ~3, INT 255, REAL 1.5, REAL 1234.5, REAL 1.0, STR "a", BOOL true, CHR #"c", LEFT (2, INT 1)]
    = "   -3|-0003|ff|1.50|1.234500e03|1|  a|truec%1 "
    andalso (format "%d" [STR ""] = "" handle BadFmtList => true)
  end

val options =
  [{short = "v", long = ["verbose"], desc = GetOpt.NoArg (fn () => "v"), help = "say more"},
   {short = "o", long = ["out"], desc = GetOpt.ReqArg (fn file => file, "FILE"), help = "write"}]
val case_options =
  GetOpt.getOpt {argOrder = GetOpt.Permute, options = options, errFn = ignore}
    ["-vo", "a", "x", "--out=b", "--verb", "--", "-v"]
  = (["v", "a", "b", "v"], ["x", "-v"])

val written : Word8.word list ref = ref []
val writer =
  BinPrimIO.WR
    {name = "bytes", chunkSize = 1,
     writeVec = SOME (fn slice => (written := Word8VectorSlice.sub (slice, 0) :: !written; 1)),
     writeArr = NONE, writeVecNB = NONE, writeArrNB = NONE, block = NONE, canOutput = NONE, getPos = NONE,
     setPos = NONE, endPos = NONE, verifyPos = NONE, close = fn () => written := 0w0 :: !written,
     ioDesc = NONE}
val sink = BinIO.mkOutstream (BinIO.StreamIO.mkOutstream (writer, IO.NO_BUF))
val case_writer = (BinIO.output (sink, Byte.stringToBytes "ab"); BinIO.closeOut sink; !written = [0w0, 0w98, 0w97])

val earlier = Signals.setHandler (Signals.sigALRM, Signals.IGNORE)
val case_signals = case Signals.setHandler (Signals.sigALRM, earlier) of Signals.IGNORE => true | _ => false
