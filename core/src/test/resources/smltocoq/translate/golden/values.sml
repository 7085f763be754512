val b = "a" = "a" andalso 5 = 3
val L = []
val x :: l = [1, 2, 3]
val (q, r) = (7 div 2, 7 mod 2)
val area = let val side = 1.5 in side * side end
val greeting = "say \"hi\"\n" ^ str #"!"
val sign = fn 0 => "zero" | n => if n < 0 then "minus" else "plus"
val x = x + 1
