functor PackWordFn (val bytes : int val big : bool) : PACK_WORD =
struct
  val bytesPerElem = bytes
  val isBigEndian = big

  (* The places of an element's bytes, the most significant first. *)
  fun places (length, index) =
    if index < 0 orelse index >= length div bytes then raise Subscript
    else List.tabulate (bytes, fn k => index * bytes + (if big then k else bytes - 1 - k))

  fun join parts =
    foldl (fn (part, high) => LargeWord.orb (LargeWord.<< (high, 0w8), Word8.toLarge part)) 0w0 parts

  fun signed word =
    let val spare = Word.fromInt (LargeWord.wordSize - 8 * bytes)
    in LargeWord.~>> (LargeWord.<< (word, spare), spare) end

  fun subVec (vector, index) =
    join (map (fn k => Word8Vector.sub (vector, k)) (places (Word8Vector.length vector, index)))
  fun subArr (array, index) =
    join (map (fn k => Word8Array.sub (array, k)) (places (Word8Array.length array, index)))
  fun subVecX place = signed (subVec place)
  fun subArrX place = signed (subArr place)

  fun update (array, index, word) =
    let fun put (k, rest) = (Word8Array.update (array, k, Word8.fromLarge rest); LargeWord.>> (rest, 0w8))
    in ignore (foldr put word (places (Word8Array.length array, index))) end
end
