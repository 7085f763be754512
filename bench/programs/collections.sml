(* A small collections library, of the size and style that a course's support code has: signatures,
   functors, records inside datatypes, and local functions that call one another. *)

signature ORDERED =
sig
  type t
  val compare : t * t -> order
end

signature DICTIONARY =
sig
  structure Key : ORDERED
  type 'a dict
  exception Absent

  val empty : 'a dict
  val single : Key.t * 'a -> 'a dict
  val isEmpty : 'a dict -> bool
  val count : 'a dict -> int
  val depth : 'a dict -> int

  val put : 'a dict * Key.t * 'a -> 'a dict
  val putWith : ('a * 'a -> 'a) -> 'a dict * Key.t * 'a -> 'a dict
  val get : 'a dict * Key.t -> 'a option
  val demand : 'a dict * Key.t -> 'a
  val has : 'a dict * Key.t -> bool
  val drop : 'a dict * Key.t -> 'a dict
  val alter : ('a option -> 'a option) -> 'a dict * Key.t -> 'a dict

  val least : 'a dict -> (Key.t * 'a) option
  val greatest : 'a dict -> (Key.t * 'a) option
  val floor : 'a dict * Key.t -> (Key.t * 'a) option
  val ceiling : 'a dict * Key.t -> (Key.t * 'a) option
  val rank : 'a dict * Key.t -> int
  val select : 'a dict * int -> (Key.t * 'a) option

  val foldUp : (Key.t * 'a * 'b -> 'b) -> 'b -> 'a dict -> 'b
  val foldDown : (Key.t * 'a * 'b -> 'b) -> 'b -> 'a dict -> 'b
  val entries : 'a dict -> (Key.t * 'a) list
  val keys : 'a dict -> Key.t list
  val values : 'a dict -> 'a list
  val fromList : (Key.t * 'a) list -> 'a dict

  val mapEntries : (Key.t * 'a -> 'b) -> 'a dict -> 'b dict
  val keep : (Key.t * 'a -> bool) -> 'a dict -> 'a dict
  val choose : (Key.t * 'a -> 'b option) -> 'a dict -> 'b dict
  val divide : (Key.t * 'a -> bool) -> 'a dict -> 'a dict * 'a dict
  val some : (Key.t * 'a -> bool) -> 'a dict -> bool
  val every : (Key.t * 'a -> bool) -> 'a dict -> bool

  val union : ('a * 'a -> 'a) -> 'a dict * 'a dict -> 'a dict
  val meet : ('a * 'b -> 'c) -> 'a dict * 'b dict -> 'c dict
  val minus : 'a dict * 'b dict -> 'a dict
  val combine : (Key.t * 'a option * 'b option -> 'c option) -> 'a dict * 'b dict -> 'c dict
  val order : ('a * 'a -> order) -> 'a dict * 'a dict -> order
  val within : ('a * 'b -> bool) -> 'a dict * 'b dict -> bool
end

functor AvlDictionary (K : ORDERED) :> DICTIONARY where type Key.t = K.t =
struct
  structure Key = K
  exception Absent

  datatype 'a dict =
      Tip
    | Fork of {low : 'a dict, key : K.t, item : 'a, high : 'a dict, height : int, total : int}

  val empty = Tip

  fun isEmpty Tip = true
    | isEmpty (Fork _) = false

  fun count Tip = 0
    | count (Fork {total, ...}) = total

  fun depth Tip = 0
    | depth (Fork {height, ...}) = height

  fun fork (low, key, item, high) =
    Fork {low = low, key = key, item = item, high = high,
          height = 1 + Int.max (depth low, depth high), total = 1 + count low + count high}

  fun single (key, item) = fork (Tip, key, item, Tip)

  local
    fun turnDown (Fork {low, key = k, item = x, high, ...}, key, item, rest) =
          if depth low >= depth high then fork (low, k, x, fork (high, key, item, rest))
          else
            (case high of
               Fork {low = inner, key = j, item = y, high = outer, ...} =>
                 fork (fork (low, k, x, inner), j, y, fork (outer, key, item, rest))
             | Tip => raise Fail "a deeper side is empty")
      | turnDown (Tip, _, _, _) = raise Fail "a deeper side is empty"

    fun turnUp (rest, key, item, Fork {low, key = k, item = x, high, ...}) =
          if depth high >= depth low then fork (fork (rest, key, item, low), k, x, high)
          else
            (case low of
               Fork {low = outer, key = j, item = y, high = inner, ...} =>
                 fork (fork (rest, key, item, outer), j, y, fork (inner, k, x, high))
             | Tip => raise Fail "a deeper side is empty")
      | turnUp (_, _, _, Tip) = raise Fail "a deeper side is empty"
  in
    fun level (parts as (low, _, _, high)) =
      if depth low > depth high + 1 then turnDown parts
      else if depth high > depth low + 1 then turnUp parts
      else fork parts
  end

  fun putWith join (d, k, x) =
    let
      fun into Tip = single (k, x)
        | into (Fork {low, key, item, high, ...}) =
            case K.compare (k, key) of
              LESS => level (into low, key, item, high)
            | GREATER => level (low, key, item, into high)
            | EQUAL => fork (low, k, join (item, x), high)
    in
      into d
    end

  fun put (d, k, x) = putWith (fn (_, new) => new) (d, k, x)

  fun get (Tip, _) = NONE
    | get (Fork {low, key, item, high, ...}, k) =
        case K.compare (k, key) of
          LESS => get (low, k)
        | GREATER => get (high, k)
        | EQUAL => SOME item

  fun demand (d, k) = case get (d, k) of SOME x => x | NONE => raise Absent

  fun has (d, k) = isSome (get (d, k))

  fun least Tip = NONE
    | least (Fork {low = Tip, key, item, ...}) = SOME (key, item)
    | least (Fork {low, ...}) = least low

  fun greatest Tip = NONE
    | greatest (Fork {high = Tip, key, item, ...}) = SOME (key, item)
    | greatest (Fork {high, ...}) = greatest high

  fun withoutLeast Tip = Tip
    | withoutLeast (Fork {low = Tip, high, ...}) = high
    | withoutLeast (Fork {low, key, item, high, ...}) = level (withoutLeast low, key, item, high)

  fun glue (low, high) =
    case least high of
      NONE => low
    | SOME (key, item) => level (low, key, item, withoutLeast high)

  fun drop (Tip, _) = Tip
    | drop (Fork {low, key, item, high, ...}, k) =
        case K.compare (k, key) of
          LESS => level (drop (low, k), key, item, high)
        | GREATER => level (low, key, item, drop (high, k))
        | EQUAL => glue (low, high)

  fun alter f (d, k) =
    case f (get (d, k)) of
      NONE => drop (d, k)
    | SOME x => put (d, k, x)

  fun floor (d, k) =
    let
      fun seek (Tip, best) = best
        | seek (Fork {low, key, item, high, ...}, best) =
            case K.compare (k, key) of
              LESS => seek (low, best)
            | GREATER => seek (high, SOME (key, item))
            | EQUAL => SOME (key, item)
    in
      seek (d, NONE)
    end

  fun ceiling (d, k) =
    let
      fun seek (Tip, best) = best
        | seek (Fork {low, key, item, high, ...}, best) =
            case K.compare (k, key) of
              LESS => seek (low, SOME (key, item))
            | GREATER => seek (high, best)
            | EQUAL => SOME (key, item)
    in
      seek (d, NONE)
    end

  fun rank (Tip, _) = 0
    | rank (Fork {low, key, high, ...}, k) =
        case K.compare (k, key) of
          LESS => rank (low, k)
        | GREATER => count low + 1 + rank (high, k)
        | EQUAL => count low

  fun select (Tip, _) = NONE
    | select (Fork {low, key, item, high, ...}, i) =
        if i < count low then select (low, i)
        else if i = count low then SOME (key, item)
        else select (high, i - count low - 1)

  fun foldUp f start d =
    let
      fun visit (Tip, a) = a
        | visit (Fork {low, key, item, high, ...}, a) = visit (high, f (key, item, visit (low, a)))
    in
      visit (d, start)
    end

  fun foldDown f start d =
    let
      fun visit (Tip, a) = a
        | visit (Fork {low, key, item, high, ...}, a) = visit (low, f (key, item, visit (high, a)))
    in
      visit (d, start)
    end

  fun entries d = foldDown (fn (k, x, rest) => (k, x) :: rest) [] d
  fun keys d = foldDown (fn (k, _, rest) => k :: rest) [] d
  fun values d = foldDown (fn (_, x, rest) => x :: rest) [] d
  fun fromList pairs = foldl (fn ((k, x), d) => put (d, k, x)) Tip pairs

  fun mapEntries _ Tip = Tip
    | mapEntries f (Fork {low, key, item, high, height, total}) =
        Fork {low = mapEntries f low, key = key, item = f (key, item), high = mapEntries f high,
              height = height, total = total}

  fun choose f d =
    foldUp (fn (k, x, kept) => case f (k, x) of NONE => kept | SOME y => put (kept, k, y)) Tip d

  fun keep p d = choose (fn (k, x) => if p (k, x) then SOME x else NONE) d

  fun divide p d =
    foldUp (fn (k, x, (yes, no)) => if p (k, x) then (put (yes, k, x), no) else (yes, put (no, k, x)))
      (Tip, Tip) d

  fun some _ Tip = false
    | some p (Fork {low, key, item, high, ...}) = some p low orelse p (key, item) orelse some p high

  fun every _ Tip = true
    | every p (Fork {low, key, item, high, ...}) =
        every p low andalso p (key, item) andalso every p high

  fun union join (a, b) = foldUp (fn (k, y, d) => putWith join (d, k, y)) a b

  fun meet join (a, b) = choose (fn (k, x) => Option.map (fn y => join (x, y)) (get (b, k))) a

  fun minus (a, b) = keep (fn (k, _) => not (has (b, k))) a

  fun combine f (a, b) =
    let
      fun walk ([], [], done) = done
        | walk ((j, x) :: xs, [], done) = settle (j, SOME x, NONE, xs, [], done)
        | walk ([], (k, y) :: ys, done) = settle (k, NONE, SOME y, [], ys, done)
        | walk (left as (j, x) :: xs, right as (k, y) :: ys, done) =
            (case K.compare (j, k) of
               LESS => settle (j, SOME x, NONE, xs, right, done)
             | GREATER => settle (k, NONE, SOME y, left, ys, done)
             | EQUAL => settle (j, SOME x, SOME y, xs, ys, done))
      and settle (k, x, y, xs, ys, done) =
        case f (k, x, y) of
          NONE => walk (xs, ys, done)
        | SOME z => walk (xs, ys, put (done, k, z))
    in
      walk (entries a, entries b, Tip)
    end

  fun order byItem (a, b) =
    let
      fun along ([], []) = EQUAL
        | along ([], _) = LESS
        | along (_, []) = GREATER
        | along ((j, x) :: xs, (k, y) :: ys) =
            case (K.compare (j, k), byItem (x, y)) of
              (EQUAL, EQUAL) => along (xs, ys)
            | (EQUAL, verdict) => verdict
            | (verdict, _) => verdict
    in
      along (entries a, entries b)
    end

  fun within fits (a, b) =
    let
      fun along ([], _) = true
        | along (_, []) = false
        | along (left as (j, x) :: xs, (k, y) :: ys) =
            case K.compare (j, k) of
              LESS => false
            | GREATER => along (left, ys)
            | EQUAL => fits (x, y) andalso along (xs, ys)
    in
      along (entries a, entries b)
    end
end

signature COLLECTION =
sig
  type element
  type set
  val none : set
  val add : set * element -> set
  val remove : set * element -> set
  val member : set * element -> bool
  val cardinality : set -> int
  val elements : set -> element list
  val ofList : element list -> set
  val either : set * set -> set
  val both : set * set -> set
  val subset : set * set -> bool
end

functor SetOf (D : DICTIONARY) :> COLLECTION where type element = D.Key.t =
struct
  type element = D.Key.t
  type set = unit D.dict
  val none = D.empty
  fun add (s, x) = D.put (s, x, ())
  fun remove (s : set, x) = D.drop (s, x)
  fun member (s : set, x) = D.has (s, x)
  fun cardinality (s : set) = D.count s
  fun elements (s : set) = D.keys s
  fun ofList xs = foldl (fn (x, s) => add (s, x)) none xs
  fun either (a : set, b) = D.union (fn _ => ()) (a, b)
  fun both (a : set, b : set) = D.meet (fn _ => ()) (a, b)
  fun subset (a : set, b : set) = D.within (fn _ => true) (a, b)
end

signature HEAP =
sig
  type priority
  type 'a heap
  val vacant : 'a heap
  val push : priority * 'a * 'a heap -> 'a heap
  val meld : 'a heap * 'a heap -> 'a heap
  val pop : 'a heap -> (priority * 'a * 'a heap) option
  val drain : 'a heap -> (priority * 'a) list
end

functor SkewHeap (P : ORDERED) :> HEAP where type priority = P.t =
struct
  type priority = P.t
  datatype 'a heap = Vacant | Root of priority * 'a * 'a heap * 'a heap

  val vacant = Vacant

  fun meld (Vacant, h) = h
    | meld (h, Vacant) = h
    | meld (g as Root (p, x, gl, gr), h as Root (q, y, hl, hr)) =
        case P.compare (p, q) of
          GREATER => Root (q, y, meld (g, hr), hl)
        | _ => Root (p, x, meld (gr, h), gl)

  fun push (p, x, h) = meld (Root (p, x, Vacant, Vacant), h)

  fun pop Vacant = NONE
    | pop (Root (p, x, l, r)) = SOME (p, x, meld (l, r))

  fun drain h =
    case pop h of
      NONE => []
    | SOME (p, x, rest) => (p, x) :: drain rest
end

structure Line =
struct
  datatype 'a line = Line of {front : 'a list, back : 'a list}

  val nobody = Line {front = [], back = []}

  fun join (Line {front, back}, x) = Line {front = front, back = x :: back}

  fun serve (Line {front = x :: front, back}) = SOME (x, Line {front = front, back = back})
    | serve (Line {front = [], back}) =
        case rev back of
          [] => NONE
        | x :: front => SOME (x, Line {front = front, back = []})

  fun waiting (Line {front, back}) = front @ rev back
end

functor Sorting (E : ORDERED) =
struct
  fun ahead (x, y) = E.compare (x, y) <> GREATER

  fun interleave ([], ys) = ys
    | interleave (xs, []) = xs
    | interleave (x :: xs, y :: ys) =
        if ahead (x, y) then x :: interleave (xs, y :: ys) else y :: interleave (x :: xs, ys)

  fun byHalves [] = []
    | byHalves [x] = [x]
    | byHalves xs =
        let val half = length xs div 2
        in interleave (byHalves (List.take (xs, half)), byHalves (List.drop (xs, half))) end

  fun byPivot [] = []
    | byPivot (pivot :: xs) =
        let val (early, late) = List.partition (fn x => ahead (x, pivot)) xs
        in byPivot early @ pivot :: byPivot late end

  fun inOrder (x :: (rest as y :: _)) = ahead (x, y) andalso inOrder rest
    | inOrder _ = true
end

structure Ints = struct type t = int val compare = Int.compare end
structure Texts = struct type t = string val compare = String.compare end
structure Table = AvlDictionary (Ints)
structure Lexicon = AvlDictionary (Texts)
structure Names = SetOf (Lexicon)
structure Agenda = SkewHeap (Ints)
structure IntSorting = Sorting (Ints)

val numbers = List.tabulate (40, fn i => i * 17 mod 41)
val squares = Table.fromList (map (fn n => (n, n * n)) numbers)
val evens = Table.keep (fn (k, _) => k mod 2 = 0) squares

val case_1 = Table.keys squares = IntSorting.byHalves numbers
val case_2 = Table.depth squares <= 7 andalso Table.demand (squares, 12) = 144
val case_3 = Table.count (Table.minus (squares, evens)) + Table.count evens = 40
val case_4 =
  Table.order Int.compare
    (Table.combine (fn (_, x, NONE) => x | _ => NONE) (squares, evens), Table.minus (squares, evens))
  = EQUAL
val case_5 = Table.select (Table.drop (squares, 0), 0) = SOME (1, 1)
val case_6 =
  Names.elements (Names.both (Names.ofList ["b", "a", "c"], Names.ofList ["c", "d", "a"])) = ["a", "c"]
val case_7 =
  map #1 (Agenda.drain (foldl (fn (n, h) => Agenda.push (n, (), h)) Agenda.vacant numbers))
  = IntSorting.byPivot numbers
val case_8 = Line.waiting (Line.join (Line.join (Line.nobody, 1), 2)) = [1, 2]
