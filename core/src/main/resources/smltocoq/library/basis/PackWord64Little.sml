structure PackWord64Little = PackWordFn (val bytes = 8 val big = false)
