fun hd (x :: l) = x
fun hd_sum ((a, b) :: l) ((a', b') :: l') init = init + a + b + a' + b'
  | hd_sum ((a, b) :: l) l' init = init + a + b
  | hd_sum l ((a', b') :: l') init = init + a' + b'
val one = hd [1, 2]
fun second xs = hd (tl xs)
exception Negative of int
fun root n = if n < 0 then raise Negative n else n
