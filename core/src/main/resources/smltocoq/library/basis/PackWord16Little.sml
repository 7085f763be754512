structure PackWord16Little = PackWordFn (val bytes = 2 val big = false)
