(* No measure is found, so the five are components of one general recursion. *)
fun start (n, l) = if n = 1 then l else if n mod 2 = 0 then halve (n, l) else triple (n, l)
and halve (n, l) = start (n div 2, NONE :: l)
and triple (n, l) = bump (3 * n, l)
and bump (n, l) = if small n then l else start (n + 1, l)
and small n = n < 0 andalso null (start (~n, []))
val case_1 = length (start (6, [SOME 1])) = 7
