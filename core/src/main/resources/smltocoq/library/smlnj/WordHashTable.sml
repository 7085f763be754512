structure WordHashTable =
  HashTableFn
    (struct
       type hash_key = word
       fun hashVal (w : word) = w
       fun sameKey (a : word, b) = a = b
     end)
