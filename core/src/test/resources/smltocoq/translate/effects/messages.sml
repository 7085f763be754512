exception Bad of int
fun check n = if n < 0 then raise Bad n else n
fun tolerant n = check n handle e => (print ("failed: " ^ exnMessage e ^ "\n"); 0)
val results = (tolerant 2, tolerant ~2)
