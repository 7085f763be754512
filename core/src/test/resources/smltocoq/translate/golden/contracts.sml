(!! posAdd (x, y) ==> b;
    REQUIRES: x > 0 andalso y > 0;
    ENSURES: b > x andalso b > y; !!)
fun posAdd (x, y) = x + y

(!! twice l ==> r; REQUIRES: true; ENSURES: r = l; !!)
fun twice l = rev (rev l)
