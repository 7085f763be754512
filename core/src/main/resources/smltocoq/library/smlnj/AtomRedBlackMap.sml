structure AtomRedBlackMap = AtomMap
