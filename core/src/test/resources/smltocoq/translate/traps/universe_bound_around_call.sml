(* A variable that is bound around a recursive call may have a type above the function's header. *)
(* induction: depths countdown sums spread Walk.paths Walk.count Walk.ping_pong total stages *)
datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
fun build n = Node (Leaf, n, Leaf)
fun depths n =
  if n <= 0 then 0 else case build n of Leaf => 0 | Node (_, x, _) => x + depths (n - 1)
val case_1 = depths 3 = 6

fun step n = {next = n - 1, gain = 2}
fun countdown n =
  if n <= 0 then 0 else foldl op+ 0 (map (fn {gain, next} => gain + countdown (n - 1)) [step n])
val case_2 = countdown 3 = 6

fun sums [] = 0
  | sums (x :: xs) = foldl (fn (_ : int tree, a) => a + sums xs) x [build x]
val case_3 = sums [1, 2] = 3

type 'a bag = 'a list
fun bags n : int bag list = [[n], [n, n]]
fun spread ([] : 'a list) = 0
  | spread (_ :: rest) = foldl op+ 0 (map (fn b => length b + spread rest) (bags 1))
val case_4 = spread ["a", "b"] = 9

signature GRAPH = sig
  type node
  type edge
  val edges : node -> edge list
  val target : edge -> node
  val start : node
end
functor Walker (G : GRAPH) = struct
  datatype trail = Trail of G.node list
  val trails = [Trail [G.start], Trail []]
  fun paths (d, n) =
    if d <= 0 then 1 else foldl op+ 0 (map (fn e => paths (d - 1, G.target e)) (G.edges n))
  fun count [] = 0
    | count (_ :: rest : int list) =
        case G.edges G.start of [] => 0 | _ :: more => length more + count rest
  fun ping d = if d <= 0 then 1 else length (map (fn _ => pong (d - 1)) (G.edges G.start))
  and pong d = if d <= 0 then 2 else length (map (fn _ => ping (d - 1)) trails)
end
structure Walk = Walker (struct
  type node = int
  type edge = int
  fun edges n = [n + 1, n + 2]
  fun target e = e
  val start = 0
end)
val case_5 = Walk.paths (2, 0) = 4 andalso Walk.count [1, 2] = 2 andalso Walk.ping 2 = 2

fun total d = if d <= 0 then 1 else foldl op+ 0 (map (fn _ => total (d - 1)) Walk.trails)
val case_6 = total 2 = 4

datatype stage = Stage of int tree | Done
fun stages n = if n <= 0 then 0 else foldl op+ 1 (map (fn _ => stages (n - 1)) [Done])
val case_7 = stages 2 = 2
