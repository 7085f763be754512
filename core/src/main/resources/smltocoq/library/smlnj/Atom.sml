structure Atom :> ATOM =
struct
  type atom = string

  fun atom (s : string) = s
  val atom' = Substring.string
  fun toString (a : string) = a
  fun same (a : string, b) = a = b
  val sameAtom = same
  val compare = String.compare
  val lexCompare = String.compare
  val hash = HashString.hashString
end
