structure SysWord = LargeWord
