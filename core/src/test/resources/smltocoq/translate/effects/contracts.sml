exception Negative
(!! down (n, limit) ==> r; REQUIRES: n >= 0; ENSURES: (r >= 0 handle Div => false); DECREASES: limit - n; !!)
fun down (n, limit) = if n < 0 then raise Negative else if n >= limit then 0 else 1 + down (n + 1, limit)
(!! half n ==> r; REQUIRES: (10 div n > 0 handle Div => false); ENSURES: r = n div 2; !!)
fun half n = n div 2
val steps = (down (1, 4) handle Negative => ~1, down (~1, 4) handle Negative => ~1)
