signature KEY = sig
  type t
  type pair = t * t
  type 'a box
  datatype sign = Plus | Minus
  val zero : t
  val box : 'a -> 'a box
end

structure IntKey = struct
  type t = int
  type pair = t * t
  type 'a box = 'a list
  datatype sign = Plus | Minus
  val zero = 0
  fun box x = [x]
end

signature SET = sig
  structure Key : KEY
  type set
  val single : Key.t -> set
  val pick : set -> Key.t
  val sign : Key.sign
end

functor Set (K : KEY) :> SET where Key = K = struct
  structure Key = K
  type set = K.t
  fun single x = x
  fun pick x = x
  val sign = K.Minus
end
structure S = Set (IntKey)
val case_1 = S.pick (S.single 3) + 1 = 4 andalso S.sign = IntKey.Minus

signature TWO = sig
  structure A : KEY
  structure B : KEY
  type u
end
structure T :> TWO where type u = bool and A = IntKey and B = S.Key = struct
  structure A = IntKey
  structure B = IntKey
  type u = bool
end
val case_2 = T.A.zero + T.B.zero = 0 andalso T.A.box 1 = [1]

signature FIXED = sig
  structure K : KEY = IntKey
  val one : K.t
end
structure F :> FIXED = struct
  structure K = IntKey
  val one = 1
end
val case_3 = F.one = 1

functor Shared (structure A : KEY structure B : KEY sharing A = B) = struct
  val zeros : A.pair = (A.zero, B.zero)
end
structure Z = Shared (structure A = IntKey structure B = IntKey)
val case_4 = Z.zeros = (0, 0)

signature ROSE = sig
  datatype 'a rose = Rose of 'a * 'a forest
  withtype 'a forest = 'a rose list
  val children : 'a rose -> 'a forest
end
structure Rose :> ROSE = struct
  datatype 'a rose = Rose of 'a * 'a forest
  withtype 'a forest = 'a rose list
  fun children (Rose (_, below)) = below
end
val case_5 = length (Rose.children (Rose.Rose (1, [Rose.Rose (2, [])]))) = 1

datatype shape = Dots of path | Blank
withtype point = int * int
and path = point list
val case_6 = Dots [(1, 2)] <> Blank

signature COUNT = sig val count : string end
functor Make (val n : int) = struct val count = Int.toString n end;
local
  signature COUNT = sig val count : int end
  functor Make (X : COUNT) : COUNT = struct val count = X.count + 1 end
in
  structure One = Make (struct val count = 0 end)
  signature MORE = sig include COUNT val more : int end
  functor Twice (X : COUNT) : MORE = struct
    structure Once = Make (X)
    val count = Once.count
    val more = count + 1
  end
end
structure Three = Twice (One)
structure Text : COUNT = Make (val n = Three.more)
val case_7 = Text.count = "3"

structure Suite = struct
  datatype verdict = Pass | Fail of string
  exception Stop
  val limit = 3
  functor Make (K : KEY where type t = int) : sig
    datatype run = Run of verdict
    val judge : K.t -> run
  end = struct
    datatype run = Run of verdict
    fun judge n = Run (if n + K.zero < limit then Pass else raise Stop)
  end
  functor Guard (val f : int -> int) = struct fun safe n = f n handle Stop => limit end
  structure A = Make (IntKey)
  structure B = Make (S.Key)
  structure G = Guard (fun f n = if n = 0 then raise Stop else n)
end
structure Other = let functor Id (val x : int) = struct val y = x end in Id (val x = 5) end
structure Again = Make (val n = Other.y)
val case_8 = Suite.A.judge 1 = Suite.A.Run Suite.Pass andalso Suite.G.safe 0 = 3
val case_9 = Again.count = "5"
