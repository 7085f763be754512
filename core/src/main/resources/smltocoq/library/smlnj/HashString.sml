structure HashString =
struct
  fun hashString s =
    foldl (fn (c, hash) => 0w33 * hash + 0w720 + Word.fromInt (ord c)) 0w0 (explode s)

  fun hashSubstring s = hashString (Substring.string s)
end
