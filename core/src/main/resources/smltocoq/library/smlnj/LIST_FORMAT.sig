signature LIST_FORMAT =
sig
  val fmt : {init : string, sep : string, final : string, fmt : 'a -> string} -> 'a list -> string
  val listToString : ('a -> string) -> 'a list -> string
end
