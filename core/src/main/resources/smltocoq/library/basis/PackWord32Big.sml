structure PackWord32Big = PackWordFn (val bytes = 4 val big = true)
