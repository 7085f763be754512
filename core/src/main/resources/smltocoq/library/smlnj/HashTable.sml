structure HashTable :> HASH_TABLE =
struct
  (* The number of buckets is a power of two. *)
  datatype ('k, 'a) hash_table =
    Table of
      { hash : 'k -> word
      , same : 'k * 'k -> bool
      , missing : exn
      , count : int ref
      , buckets : ('k * 'a) list array ref
      }

  fun mkTable (hash, same) (hint, missing) =
    let
      fun enough n = if n >= hint orelse n >= 1048576 then n else enough (2 * n)
      val buckets = Array.array (enough 32, [])
    in
      Table {hash = hash, same = same, missing = missing, count = ref 0, buckets = ref buckets}
    end

  fun numItems (Table {count, ...}) = !count

  fun place (Table {hash, buckets, ...}) key =
    Word.toInt (Word.andb (hash key, Word.fromInt (Array.length (!buckets) - 1)))

  fun find (table as Table {same, buckets, ...}) key =
    Option.map (fn (_, v) => v)
      (List.find (fn (k, _) => same (key, k)) (Array.sub (!buckets, place table key)))

  fun inDomain table key = isSome (find table key)

  fun lookup (table as Table {missing, ...}) key =
    case find table key of
      SOME v => v
    | NONE => raise missing

  fun changeBucket (table as Table {buckets, ...}) key change =
    let val i = place table key
    in Array.update (!buckets, i, change (Array.sub (!buckets, i))) end

  fun grow (table as Table {buckets, ...}) =
    let val old = !buckets
    in
      buckets := Array.array (2 * Array.length old, []);
      Array.app (List.app (fn (k, v) => changeBucket table k (fn rest => (k, v) :: rest))) old
    end

  fun insert (table as Table {same, count, buckets, ...}) (key, value) =
    if inDomain table key then
      changeBucket table key (List.map (fn (k, v) => if same (key, k) then (key, value) else (k, v)))
    else
      ( changeBucket table key (fn rest => (key, value) :: rest)
      ; count := !count + 1
      ; if !count >= Array.length (!buckets) then grow table else ()
      )

  fun remove (table as Table {same, count, ...}) key =
    lookup table key before
      ( changeBucket table key (List.filter (fn (k, _) => not (same (key, k))))
      ; count := !count - 1
      )

  fun clear (Table {count, buckets, ...}) = (Array.modify (fn _ => []) (!buckets); count := 0)

  fun foldi f start (Table {buckets, ...}) =
    Array.foldl (fn (bucket, acc) => foldl (fn ((k, v), a) => f (k, v, a)) acc bucket) start
      (!buckets)
  fun fold f start table = foldi (fn (_, v, acc) => f (v, acc)) start table

  fun listItemsi (Table {buckets, ...}) = Array.foldr List.revAppend [] (!buckets)
  fun listItems table = List.map (fn (_, v) => v) (listItemsi table)

  fun appi f (Table {buckets, ...}) = Array.app (List.app f) (!buckets)
  fun app f table = appi (fn (_, v) => f v) table

  fun mapi f (Table {hash, same, missing, count, buckets}) =
    let
      fun bucket i = List.map (fn (k, v) => (k, f (k, v))) (Array.sub (!buckets, i))
      val copy = Array.tabulate (Array.length (!buckets), bucket)
    in
      Table {hash = hash, same = same, missing = missing, count = ref (!count), buckets = ref copy}
    end
  fun map f table = mapi (fn (_, v) => f v) table
  fun copy table = map (fn v => v) table

  fun modifyi f (Table {buckets, ...}) =
    Array.modify (List.map (fn (k, v) => (k, f (k, v)))) (!buckets)
  fun modify f table = modifyi (fn (_, v) => f v) table

  fun bucketSizes (Table {buckets, ...}) =
    Array.foldr (fn (bucket, sizes) => length bucket :: sizes) [] (!buckets)

  fun filteri p (table as Table {count, buckets, ...}) =
    (Array.modify (List.filter p) (!buckets); count := foldl (op +) 0 (bucketSizes table))
  fun filter p table = filteri (fn (_, v) => p v) table
end
