datatype 'a trie = Trie of 'a option * (char * 'a trie) list
datatype json = Null | Object of json trie
val case_1 = Object (Trie (SOME Null, [])) <> Null
datatype 'a rose = Rose of 'a * 'a rose list
datatype doc = Text | Outline of doc rose
val case_2 = Outline (Rose (Text, [])) <> Text

(* Containers that recurse through other containers, and hold their elements in them. *)
datatype 'a bag = Bag of int * 'a list
datatype 'a bush = Bush of 'a * 'a bush bag | Twig of 'a bag
datatype 'a seq = Nil | Cons of 'a * 'a seq
datatype 'a vine =
  Vine of {item : 'a, more : 'a vine seq, side : 'a vine option, all : 'a vine vector}
datatype garden =
  Bare | Bushes of garden bush | Vines of garden vine | Deep of garden rose trie bag list
fun bushes twig = Bushes (Bush (Bare, Bag (1, [Twig (Bag (2, twig))])))
val case_3 = bushes [Bare] <> bushes [] andalso bushes [Bare] = bushes [Bare]

(* Two parameters, a phantom one, one that varies, and an abbreviation. *)
datatype ('k, 'v) map = Tip | Bin of 'k * 'v * ('k, 'v) map list
datatype 'a tag = Tag of int | Tags of 'a tag list
datatype ('a, 'b) grow = Stop of 'a * 'b | Grow of ('a, 'b * 'b) grow list
datatype 'a node = Node of 'a * 'a kids withtype 'a kids = ('a node * int) list
datatype value =
    Int of int
  | Keys of (value, int) map
  | Both of (value, value list) map
  | Tagged of value tag
  | Grown of (value, int) grow
  | Nodes of value node
val case_4 = Both (Bin (Int 1, [Int 2], [Tip])) = Both (Bin (Int 1, [Int 2], [Tip]))
val case_5 = Tagged (Tags [Tag 1]) <> Tagged (Tags [Tag 2])
val case_6 = Grown (Grow [Stop (Int 0, (1, 2))]) <> Grown (Grow [Stop (Int 0, (1, 3))])

datatype 'a expr = Var of 'a | Block of 'a stmt rose
and 'a stmt = Do of 'a expr trie | Skip
val case_7 = Block (Rose (Do (Trie (SOME (Var 1), [])), [])) <> Block (Rose (Skip, []))

(* The guard check knows a rose's element as a part, but not its list. *)
fun first Text = 0
  | first (Outline (Rose (d, _))) = 1 + first d
fun second (Outline (Rose (_, Rose (d, _) :: _))) = 1 + second d
  | second _ = 0
fun heads Text = 1
  | heads (Outline (Rose (_, rs))) = foldl (fn (Rose (d, _), n) => n + heads d) 0 rs
val outline = Outline (Rose (Text, [Rose (Text, []), Rose (Text, [])]))
val case_8 = (first outline, second outline, heads outline) = (1, 1, 2)

(* Nor does it know a pair that holds no element. *)
datatype 'a leafy = Leaf of 'a | Fork of 'a leafy * 'a leafy | Late of 'a leafy * int * 'a
datatype shrub = Shrub of shrub leafy | Seed
fun fork (Shrub (Fork (Leaf s, _))) = 1 + fork s
  | fork _ = 0
fun late (Shrub (Late (Leaf s, _, _))) = 1 + late s
  | late _ = 0
val case_9 = fork (Shrub (Fork (Leaf Seed, Leaf Seed))) + late Seed = 1

exception Found of json * garden * value * int stmt
val found = (Object (Trie (NONE, [(#"c", Trie (SOME Null, []))])), bushes [Bare], Int 1, Skip)
val case_10 = ((raise Found found) handle Found x => x) = found
