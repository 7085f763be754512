functor HashTableFn (K : HASH_KEY) :> MONO_HASH_TABLE where type Key.hash_key = K.hash_key =
struct
  open HashTable
  structure Key = K
  type 'a hash_table = (K.hash_key, 'a) HashTable.hash_table

  fun mkTable arguments = HashTable.mkTable (K.hashVal, K.sameKey) arguments
end
