structure ListFormat : LIST_FORMAT =
struct
  fun fmt {init, sep, final, fmt = show} xs = init ^ String.concatWith sep (map show xs) ^ final

  fun listToString show xs = fmt {init = "[", sep = ",", final = "]", fmt = show} xs
end
