structure PackWord64Big = PackWordFn (val bytes = 8 val big = true)
