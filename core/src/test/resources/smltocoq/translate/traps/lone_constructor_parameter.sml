(* A constructor that is a whole pattern is no variable. *)
datatype token = Token
datatype 'a tag = Tag
fun ignoring _ n = n
val case_1 = ignoring (fn Token => 1) 2 = 2
val retag = fn (Tag : int tag) => (Tag : bool tag)
val case_2 = retag Tag = Tag
fun check n = if n < 0 then raise Domain else Token
fun after n = let val Token = check n in n + 1 end
val case_3 = after 1 = 2 andalso (after ~1 handle Domain => 0) = 0
val case_4 = (let val Tag = retag Tag in Tag : string tag end) = Tag
