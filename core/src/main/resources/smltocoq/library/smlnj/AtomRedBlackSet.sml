structure AtomRedBlackSet = AtomSet
