structure SMLofNJ =
struct
  open SMLofNJ
  structure Susp = SMLofNJ.Susp
  structure SysInfo = SMLofNJ.SysInfo
  structure Weak = SMLofNJ.Weak
end
