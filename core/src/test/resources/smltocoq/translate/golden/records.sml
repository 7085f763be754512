type r = {name : string, age : int}
fun isBob ({name = "Bob", ...} : r) = true
  | isBob {...} = false
fun getAge (r : {name : string, age : int}) = case r of {age = x, ...} => x
val older = {name = "Bob", age = #age {name = "Al", age = 42} + 1}
