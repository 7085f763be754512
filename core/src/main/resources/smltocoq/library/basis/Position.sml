structure Position = Int
