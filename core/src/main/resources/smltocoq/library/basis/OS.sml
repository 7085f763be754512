structure OS =
struct
  open OS
  structure Path = OS.Path
end
