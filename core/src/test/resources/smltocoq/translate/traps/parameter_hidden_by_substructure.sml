(* The result has a `B.F` inside, while its fields mention the parameter `F`. *)
signature FILES = sig
  datatype 'a file = File of 'a
  val contents : 'a file -> 'a
end
signature DISK = sig
  structure F : FILES
  val root : int F.file
end
functor Mount (F : DISK) : sig structure B : DISK val size : int end
    where type 'a B.F.file = 'a F.F.file =
struct
  structure B = F
  val size = B.F.contents B.root
end
structure Files = struct datatype 'a file = File of 'a fun contents (File x) = x end
structure Mounted = Mount (struct structure F = Files val root = F.File 7 end)
val case_1 = Mounted.size = 7 andalso Mounted.B.F.contents Mounted.B.root = 7
