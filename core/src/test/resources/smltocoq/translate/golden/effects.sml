exception Absent
fun find _ [] = raise Absent
  | find p (x :: xs) = if p x then x else find p xs
val found = find (fn n => n > 5) [1, 2] handle Absent => 0
val callback = ref not
fun call b = !callback b
