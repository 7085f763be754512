(* Datatypes that hold refs and arrays, or recurse through them. *)
datatype chain = End | Next of {item : real ref, rest : chain ref}
datatype 'a boxed = Boxed of 'a ref * 'a
datatype even = Zero | Even of odd boxed and odd = Odd of even ref
datatype bush = Bush of int * bush array
datatype board = Board of board Array2.array | Strips of (board * int) ArraySlice.slice list
datatype colour = Red | Mix of (colour * int) list

fun total (Bush (n, a)) = Array.foldl (fn (b, sum) => total b + sum) n a
fun leaf n = Bush (n, Array.fromList [])
val case_1 = total (Bush (1, Array.tabulate (3, leaf))) = 4

val last = ref End
val link = Next {item = ref 1.0, rest = last}
val () = last := link
val case_2 = !last = link andalso link <> Next {item = ref 1.0, rest = last}

val text = ref (Substring.full "abc")
val () = text := Substring.triml 1 (!text)
val case_3 = Substring.base (!text) = ("abc", 1, 2)

(* A traversal sees what its own function has written. *)
val a = Array.fromList [1, 2, 3]
val case_4 = Array.foldl (fn (x, sum) => (Array.update (a, 2, x); sum + x)) 0 a = 5

fun paint (r : colour ref, q, c) = (r := c; q := Red)

(* An array keeps its length when it is written, and the length of a slice is a measure. *)
fun squares n =
  let val a = Array.array (n, 0)
      fun fill i = if i < Array.length a then (Array.update (a, i, i * i); fill (i + 1)) else ()
  in fill 0; a end
fun sum s =
  let val n = ArraySlice.length s
  in if n = 0 then 0
     else if n = 1 then ArraySlice.sub (s, 0)
     else sum (ArraySlice.subslice (s, 0, SOME (n div 2))) + sum (ArraySlice.subslice (s, n div 2, NONE))
  end
val case_5 = sum (ArraySlice.full (squares 4)) = 14
