structure PackWord16Big = PackWordFn (val bytes = 2 val big = true)
