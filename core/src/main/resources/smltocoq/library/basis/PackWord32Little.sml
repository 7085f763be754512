structure PackWord32Little = PackWordFn (val bytes = 4 val big = false)
