package smltocoq.translate.library;

import static smltocoq.translate.library.Access.ALLOCATES;
import static smltocoq.translate.library.Access.READS;
import static smltocoq.translate.library.Access.SHAPE;
import static smltocoq.translate.library.Access.WRITES;
import static smltocoq.translate.library.Raising.NEVER;
import static smltocoq.translate.library.Raising.PASSES_ON;
import static smltocoq.translate.library.Raising.RAISES;
import static smltocoq.translate.library.Raising.RAISES_EARLY;
import static smltocoq.translate.library.Raising.RAISES_ON_ZERO;
import static smltocoq.translate.library.Raising.RAISES_WITHOUT_TWIN;
import static smltocoq.translate.library.Trait.BARE_TWIN;
import static smltocoq.translate.library.Trait.BUILDS_RECORD;
import static smltocoq.translate.library.Trait.CLASS_ARITHMETIC;
import static smltocoq.translate.library.Trait.CLASS_TEST;
import static smltocoq.translate.library.Trait.COMPOSES;
import static smltocoq.translate.library.Trait.COSTLY;
import static smltocoq.translate.library.Trait.EXPLODES;
import static smltocoq.translate.library.Trait.FOLDS;
import static smltocoq.translate.library.Trait.GIVES_ARRAY;
import static smltocoq.translate.library.Trait.MAPS;
import static smltocoq.translate.library.Trait.OPAQUE_TWIN;
import static smltocoq.translate.library.Trait.PARTIAL;
import static smltocoq.translate.library.Trait.PRINTS;
import static smltocoq.translate.library.Trait.READS_ON;
import static smltocoq.translate.library.Trait.READS_RECORD;
import static smltocoq.translate.library.Trait.SHIELDED;
import static smltocoq.translate.library.Trait.SHRINKS;
import static smltocoq.translate.library.Trait.SIMPLE;
import static smltocoq.translate.library.Trait.TAKES_LIST_APART;
import static smltocoq.translate.library.Trait.TUPLED;
import static smltocoq.translate.library.Trait.UNROLLS;
import static smltocoq.translate.library.Trait.WALKS_TEXT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import smltocoq.gallina.Operator;
import smltocoq.translate.library.Property.Infix;
import smltocoq.translate.library.Property.Prefix;

/**
 * The Basis members that coq-lib has, by structure. Each stands in one row, which says whether it
 * raises and gives all its other properties. No pass keeps a list of members' names.
 */
final class BasisTable {
  /** The overloaded identifiers. Each has the entry of its operand's type, and these traits too. */
  static final Map<String, List<Trait>> OVERLOADED = overloaded();

  private static final StructureTable BOOL = bool();
  private static final StructureTable OPTION = option();
  private static final StructureTable LIST = list();
  private static final StructureTable REAL = real();
  private static final StructureTable CHAR = character();
  private static final StructureTable STRING = string();
  private static final StructureTable TEXT_IO = textIo();

  /** The top level, under the empty name. */
  static final StructureTable TOP = topLevel();

  private BasisTable() {}

  /** Built when a program first uses a structure. */
  private static final class Named {
    static final Map<String, StructureTable> ALL =
        Map.ofEntries(
            Map.entry("General", general()),
            Map.entry("Bool", BOOL),
            Map.entry("Option", OPTION),
            Map.entry("List", LIST),
            Map.entry("ListPair", listPair()),
            Map.entry("Vector", vector()),
            Map.entry("CharVector", charVector()),
            Map.entry("Int", integer("Int", operation -> operation)),
            Map.entry("LargeInt", integer("LargeInt", operation -> Operation.NONE)),
            Map.entry("IntInf", intInf()),
            Map.entry("Word8Vector", byteVector()),
            Map.entry("VectorSlice", vectorSlice("VectorSlice", PARTIAL)),
            Map.entry("CharVectorSlice", vectorSlice("CharVectorSlice")),
            Map.entry("Word8VectorSlice", vectorSlice("Word8VectorSlice")),
            Map.entry("Ref", refs()),
            Map.entry("Array", array()),
            Map.entry("ArraySlice", arraySlice()),
            Map.entry("Array2", array2()),
            Map.entry("CharArray", charArray()),
            Map.entry("CharArraySlice", charArraySlice()),
            Map.entry("Byte", bytes()),
            Map.entry("Time", time()),
            Map.entry("OS.Process", process()),
            Map.entry("Int31", sizedInteger("Int31")),
            Map.entry("Int32", sizedInteger("Int32")),
            Map.entry("Int64", sizedInteger("Int64")),
            Map.entry("Word31", word("Word31")),
            Map.entry("Word32", word("Word32")),
            Map.entry("Word64", word("Word64")),
            Map.entry("Word", word("Word")),
            Map.entry("Word8", word("Word8")),
            Map.entry("LargeWord", word("LargeWord")),
            Map.entry("Real", REAL),
            Map.entry("LargeReal", REAL),
            Map.entry("Math", math()),
            Map.entry("Real.Math", math()),
            Map.entry("LargeReal.Math", math()),
            Map.entry("IEEEReal", ieeeReal()),
            Map.entry("Char", CHAR),
            Map.entry("String", STRING),
            Map.entry("Substring", substring()),
            Map.entry("StringCvt", stringCvt()),
            Map.entry("TextIO", TEXT_IO));
  }

  static Map<String, StructureTable> named() {
    return Named.ALL;
  }

  private static Map<String, List<Trait>> overloaded() {
    Map<String, List<Trait>> traits = new HashMap<>();
    for (String name : List.of("+", "-", "*", "~", "abs", "<", "<=", ">", ">=")) {
      traits.put(name, List.of(SIMPLE));
    }
    for (String name : List.of("/", "div", "mod")) {
      traits.put(name, List.of());
    }
    return Map.copyOf(traits);
  }

  private static StructureTable general() {
    return new StructureTable("", "")
        .add("Bind Chr Div Domain Fail Match Overflow Size Span Subscript", NEVER)
        .add("LESS EQUAL GREATER ignore before exnName", NEVER)
        .add("o:Op.compose", PASSES_ON, left("\\o", 40), COMPOSES);
  }

  /** Where Coq's own library has taken a name for something else, the member is qualified. */
  private static StructureTable topLevel() {
    return general()
        .add("=:Op.equal", NEVER, new Infix(Operator.EQB), CLASS_TEST, SIMPLE, Operation.EQUAL)
        .add("<>:Op.unequal", NEVER, test("<>?"), CLASS_TEST, SIMPLE, Operation.UNEQUAL)
        .add("real vector:Vector.fromList", NEVER)
        .add("ref:allocate", NEVER, ALLOCATES)
        .add("!:read", NEVER, READS)
        .add(":=:Store.assign", NEVER, WRITES)
        .share(BOOL, "true false")
        .share(BOOL, "not:negb", SIMPLE)
        .share(OPTION, "NONE:None SOME:Some Option isSome getOpt valOf")
        .share(LIST, "nil :::Op.cons @:Op.append Empty null hd:List.hd tl rev map foldl foldr")
        .share(LIST, "length:List.length app:List.app")
        .share(REAL, "floor ceil round trunc")
        .share(CHAR, "ord chr")
        .share(STRING, "^:Op.concat str size explode implode")
        .share(STRING, "concat:String.concat substring:String.substring")
        .share(TEXT_IO, "print");
  }

  private static StructureTable bool() {
    return new StructureTable("Bool")
        .add("true:.true false:.false toString fromString", NEVER)
        .add("scan", NEVER, READS_ON)
        .add("not:.negb", NEVER, Operation.NOT);
  }

  private static StructureTable option() {
    return new StructureTable("Option")
        .add("NONE:.None SOME:.Some Option:.Option getOpt isNone join", NEVER)
        .add("isSome", NEVER, Operation.IS_SOME)
        .add("filter app compose composePartial fold", PASSES_ON)
        .add("map", PASSES_ON, MAPS)
        .add("mapPartial", PASSES_ON, MAPS, OPAQUE_TWIN)
        .add("valOf", RAISES, PARTIAL, BARE_TWIN);
  }

  private static StructureTable list() {
    return new StructureTable("List", "")
        .add("nil:.nil Empty:.Empty getItem concat revAppend", NEVER)
        .add(":::.Op.cons", NEVER, new Infix(Operator.CONS))
        .add("@:.Op.append", NEVER, new Infix(Operator.APPEND), LengthFact.ELEMENTS_OF_BOTH)
        .add("null", NEVER, SIMPLE, Operation.NULL)
        .add("length", NEVER, SIMPLE, Operation.LENGTH)
        .add("rev", NEVER, LengthFact.SAME_ELEMENTS)
        .add("hd", RAISES, PARTIAL, TAKES_LIST_APART)
        .add("tl", RAISES, SHRINKS, TAKES_LIST_APART, LengthFact.ALL_BUT_FIRST)
        .add("last nth", RAISES, PARTIAL)
        .add("take", RAISES, SHRINKS, LengthFact.FIRST_N)
        .add("drop", RAISES, SHRINKS, LengthFact.ALL_BUT_FIRST_N)
        .add("tabulate", RAISES, COSTLY)
        .add("app find concatMap", PASSES_ON, MAPS)
        .add("exists:existsb", PASSES_ON, MAPS, Trait.SOME_PASSES)
        .add("all", PASSES_ON, MAPS, Trait.ALL_PASS)
        .add("map", PASSES_ON, MAPS, LengthFact.ONE_FOR_EACH)
        .add("mapPartial", PASSES_ON, MAPS, LengthFact.AT_MOST_ONE_FOR_EACH)
        .add("filter", PASSES_ON, MAPS, UNROLLS, SHIELDED, LengthFact.SOME_ELEMENTS)
        .add("partition", PASSES_ON, MAPS, UNROLLS, SHIELDED, LengthFact.SPLITS_ELEMENTS)
        .add("foldl foldr", PASSES_ON, FOLDS, UNROLLS, SHIELDED)
        .add("collate", PASSES_ON)
        .add("sub", RAISES, PARTIAL)
        .add("splitAt update", RAISES)
        .add("unfoldl unfoldr", NEVER, READS_ON)
        .add("reduce foldli foldri foldMapl foldMapr", PASSES_ON, UNROLLS)
        .add("appi findi mapi mapPartiali concatMapi", PASSES_ON)
        .add("revMap revMapi revMapPartial revMapPartiali", PASSES_ON);
  }

  private static StructureTable listPair() {
    return new StructureTable("ListPair")
        .add("UnequalLengths:.UnequalLengths zip unzip", NEVER)
        .add("zipEq appEq mapEq foldlEq foldrEq", RAISES)
        .add("app map all exists:existsb allEq", PASSES_ON)
        .add("appiEq mapiEq mapPartialEq mapPartialiEq foldliEq foldriEq", RAISES)
        .add("appi mapi mapPartial mapPartiali", PASSES_ON)
        .add("foldl foldr foldli foldri", PASSES_ON, UNROLLS);
  }

  /** A table for a Coq module that holds its members' twins too. */
  private static StructureTable withTwins(String module) {
    return new StructureTable(module, module + ".");
  }

  /** Adds what all structures of vectors have alike. */
  private static StructureTable sequence(StructureTable table) {
    return table
        .add("maxLen fromList concat toList append prepend", NEVER)
        .add("update", RAISES)
        .add("tabulate", RAISES, COSTLY)
        .add("app map find exists:existsb all", PASSES_ON)
        .add("foldl foldr", PASSES_ON, UNROLLS);
  }

  private static StructureTable vector() {
    return sequence(new StructureTable("Vector"))
        .add("length", NEVER, Operation.VECTOR_LENGTH)
        .add("sub", RAISES, PARTIAL)
        .add("appi mapi foldli foldri findi collate", PASSES_ON);
  }

  private static StructureTable charVector() {
    return sequence(new StructureTable("CharVector"))
        .add("length appi mapi foldli foldri findi collate", NEVER)
        .add("sub", RAISES);
  }

  private static StructureTable byteVector() {
    return sequence(withTwins("Word8Vector"))
        .add("length", NEVER)
        .add("sub", RAISES)
        .add("appi mapi foldli foldri findi collate", PASSES_ON);
  }

  private static StructureTable vectorSlice(String module, Property... ofSub) {
    return withTwins(module)
        .add("length full base vector concat isEmpty getItem", NEVER)
        .add("sub", RAISES, ofSub)
        .add("slice subslice", RAISES)
        .add("app appi map mapi find findi exists:existsb all collate", PASSES_ON)
        .add("foldl foldr foldli foldri", PASSES_ON, UNROLLS);
  }

  private static StructureTable bytes() {
    return withTwins("Byte")
        .add("byteToChar charToByte bytesToString stringToBytes unpackStringVec", NEVER)
        .add("unpackString", NEVER, READS)
        .add("packString", RAISES, WRITES, GIVES_ARRAY);
  }

  /** They have only store forms, as has all that writes through a slice. */
  private static StructureTable refs() {
    return new StructureTable("Ref")
        .add("app", NEVER, READS)
        .add("map", NEVER, ALLOCATES)
        .add("exchange swap modify", NEVER, WRITES);
  }

  /** Adds what arrays and their slices have alike. */
  private static StructureTable elements(StructureTable table) {
    return table
        .add("sub", RAISES, READS, PARTIAL)
        .add("vector", NEVER, READS)
        .add("app appi find findi exists:existsb all collate", PASSES_ON, READS)
        .add("foldl foldr foldli foldri", PASSES_ON, READS)
        .add("copy copyVec", RAISES, WRITES, TUPLED, GIVES_ARRAY);
  }

  /** Lowering gives the structures over bytes and characters these members too. */
  private static StructureTable array() {
    return elements(withTwins("Array"))
        .add("maxLen", NEVER)
        .add("length", NEVER, SHAPE, SIMPLE, Operation.ARRAY_LENGTH)
        .add("array tabulate", RAISES, ALLOCATES, COSTLY, LengthFact.N_ELEMENTS)
        .add("fromList fromVector", NEVER, ALLOCATES)
        .add("toList toVector", NEVER, READS)
        .add("update", RAISES, WRITES, GIVES_ARRAY, SHRINKS, LengthFact.SAME_DIMENSIONS)
        .add("modify modifyi", PASSES_ON, WRITES, GIVES_ARRAY);
  }

  private static StructureTable arraySlice() {
    return elements(withTwins("ArraySlice"))
        .add("full base isEmpty", NEVER, SHAPE)
        .add("length", NEVER, SHAPE, SIMPLE, Operation.SLICE_LENGTH)
        .add("slice", RAISES, SHAPE)
        .add("subslice", RAISES, SHAPE, SHRINKS, LengthFact.PART_OF_SLICE)
        .add("getItem", NEVER, READS)
        .add("update", RAISES_WITHOUT_TWIN, WRITES)
        .add("modify modifyi", NEVER, WRITES);
  }

  private static StructureTable array2() {
    return withTwins("Array2")
        .add("RowMajor ColMajor", NEVER)
        .add("dimensions", NEVER, SHAPE)
        .add("nRows", NEVER, SHAPE, SIMPLE, Operation.ROWS)
        .add("nCols", NEVER, SHAPE, SIMPLE, Operation.COLUMNS)
        .add("array tabulate", RAISES, ALLOCATES, COSTLY)
        .add("fromList", RAISES, ALLOCATES)
        .add("sub", RAISES, READS, PARTIAL)
        .add("row column", RAISES, READS)
        .add("app fold", PASSES_ON, READS)
        .add("appi foldi", RAISES, READS, TUPLED)
        .add("update", RAISES, WRITES, GIVES_ARRAY, SHRINKS, LengthFact.SAME_DIMENSIONS)
        .add("modify", PASSES_ON, WRITES, GIVES_ARRAY)
        .add("modifyi copy", RAISES, WRITES, TUPLED, GIVES_ARRAY);
  }

  private static StructureTable charArray() {
    return withTwins("CharArray")
        .add("fromVector", NEVER, ALLOCATES)
        .add("vector toVector", NEVER, READS)
        .add("copyVec", RAISES, WRITES, TUPLED, GIVES_ARRAY);
  }

  private static StructureTable charArraySlice() {
    return withTwins("CharArraySlice")
        .add("vector", NEVER, READS)
        .add("copyVec", RAISES, WRITES, TUPLED, GIVES_ARRAY);
  }

  private static StructureTable time() {
    return withTwins("Time")
        .add("Time zeroTime toReal toSeconds toMilliseconds toMicroseconds toNanoseconds", NEVER)
        .add("fromSeconds fromMilliseconds fromMicroseconds fromNanoseconds", NEVER)
        .add("+:add -:sub compare <:lt <=:le >:gt >=:ge toString fromString", NEVER)
        .add("scan", NEVER, READS_ON)
        .add("fromReal", RAISES)
        .add("fmt", RAISES, COSTLY);
  }

  private static StructureTable process() {
    return new StructureTable("OS.Process").add("success failure isSuccess", NEVER);
  }

  /** Adds the four tests of order. */
  private static StructureTable ordered(StructureTable table, UnaryOperator<Operation> meaning) {
    return table
        .add("<:lt", NEVER, test("<?"), CLASS_TEST, meaning.apply(Operation.LESS))
        .add("<=:le", NEVER, test("<=?"), CLASS_TEST, meaning.apply(Operation.AT_MOST))
        .add(">:gt", NEVER, test(">?"), CLASS_TEST, meaning.apply(Operation.GREATER))
        .add(">=:ge", NEVER, test(">=?"), CLASS_TEST, meaning.apply(Operation.AT_LEAST));
  }

  private static StructureTable ordered(StructureTable table) {
    return ordered(table, operation -> Operation.NONE);
  }

  /** Adds the sum, difference and product of reals, words or sized ints. */
  private static StructureTable ring(StructureTable table, Raising raising) {
    return table
        .add("+:add", raising, left(".+", 50), CLASS_ARITHMETIC)
        .add("-:sub", raising, left(".-", 50), CLASS_ARITHMETIC)
        .add("*:mul", raising, left(".*", 40), CLASS_ARITHMETIC);
  }

  /** A structure of ints; {@code meaning} keeps the operations that the analysis knows in it. */
  private static StructureTable integer(String module, UnaryOperator<Operation> meaning) {
    return ordered(new StructureTable(module, ""), meaning)
        .add("+:add", NEVER, left("+", 50), meaning.apply(Operation.PLUS))
        .add("-:sub", NEVER, left("-", 50), meaning.apply(Operation.MINUS))
        .add("*:mul", NEVER, left("*", 40), meaning.apply(Operation.TIMES))
        .add("~:.Z.opp", NEVER, new Prefix(Operator.NEGATE), meaning.apply(Operation.NEGATE))
        .add("div", RAISES_ON_ZERO, left("/", 40), SHRINKS, meaning.apply(Operation.DIV))
        .add(
            "mod:modulo",
            RAISES_ON_ZERO,
            new Infix(Operator.none("mod", 40)),
            SHRINKS,
            meaning.apply(Operation.MOD))
        .add("quot", RAISES_ON_ZERO, SHRINKS, meaning.apply(Operation.QUOT))
        .add("rem", RAISES_ON_ZERO, SHRINKS, meaning.apply(Operation.REM))
        .add("abs", NEVER, meaning.apply(Operation.ABS))
        .add("min", NEVER, meaning.apply(Operation.MIN))
        .add("max", NEVER, meaning.apply(Operation.MAX))
        .add("compare", NEVER, meaning.apply(Operation.COMPARE))
        .add("toLarge fromLarge toInt fromInt precision minInt maxInt sign sameSign", NEVER)
        .add("fmt toString fromString", NEVER)
        .add("scan", NEVER, READS_ON);
  }

  private static StructureTable intInf() {
    return integer("IntInf", operation -> Operation.NONE)
        .add("orb xorb andb notb ~>>:shiftRightSigned", NEVER)
        .add("<<:shiftLeft", NEVER, COSTLY)
        .add("divMod quotRem log2", RAISES)
        .add("pow", RAISES, COSTLY);
  }

  private static StructureTable sizedInteger(String module) {
    return ring(ordered(withTwins(module)), RAISES)
        .add("toLarge toInt precision minInt maxInt min max sign sameSign compare", NEVER)
        .add("fmt toString", NEVER)
        .add("fromLarge fromInt ~:neg abs div quot fromString", RAISES)
        .add("mod:modulo rem", RAISES_ON_ZERO)
        .add("scan", RAISES_WITHOUT_TWIN, READS_ON);
  }

  private static StructureTable word(String module) {
    return ring(ordered(new StructureTable(module, "Word_")), NEVER)
        .add("wordSize toLarge toLargeX toLargeWord toLargeWordX fromLarge fromLargeWord", NEVER)
        .add("toLargeInt toLargeIntX fromLargeInt toInt toIntX fromInt andb orb xorb notb", NEVER)
        .add(">>:shiftRight ~>>:shiftRightSigned ~:neg compare min max fmt toString", NEVER)
        .add("<<:shiftLeft", NEVER, COSTLY)
        .add("div mod:modulo", RAISES_ON_ZERO)
        .add("fromString", RAISES_WITHOUT_TWIN)
        .add("scan", RAISES_WITHOUT_TWIN, READS_ON);
  }

  private static StructureTable real() {
    return ring(ordered(new StructureTable("Real")), NEVER)
        .add("/:div", NEVER, left("./", 40), CLASS_ARITHMETIC)
        .add("radix precision maxFinite minPos minNormalPos posInf negInf rem ~:neg abs", NEVER)
        .add("*+:mulAdd *-:mulSub min max signBit sameSign copySign compareReal", NEVER)
        .add("==:eq !=:ne ?=:eqOrUnordered unordered isFinite isNan isNormal class", NEVER)
        .add("realMod nextAfter realFloor realCeil realTrunc realRound", NEVER)
        .add("fromInt fromLargeInt toLarge fromLarge toString fromString", NEVER)
        .add("scan", NEVER, READS_ON)
        .add("toManExp split toDecimal", NEVER, BUILDS_RECORD)
        .add("fromManExp fromDecimal", NEVER, READS_RECORD)
        .add("sign compare checkFloat toInt toLargeInt", RAISES)
        .add("floor ceil trunc round", RAISES, BARE_TWIN)
        .add("fmt", RAISES_EARLY);
  }

  private static StructureTable math() {
    return new StructureTable("Math").add("pi e sqrt", NEVER);
  }

  private static StructureTable ieeeReal() {
    return new StructureTable("IEEEReal")
        .add("Unordered:.Unordered LESS EQUAL GREATER UNORDERED", NEVER)
        .add("NAN INF ZERO NORMAL SUBNORMAL", NEVER)
        .add("TO_NEAREST TO_NEGINF TO_POSINF TO_ZERO getRoundingMode", NEVER)
        .add("fromString", NEVER, BUILDS_RECORD)
        .add("scan", NEVER, BUILDS_RECORD, READS_ON)
        .add("toString", NEVER, READS_RECORD);
  }

  private static StructureTable character() {
    return ordered(new StructureTable("Char"))
        .add("minChar maxChar maxOrd ord compare toLower toUpper isAscii isAlpha", NEVER)
        .add("isAlphaNum isCntrl isDigit isGraph isHexDigit isLower isPrint isSpace", NEVER)
        .add("isPunct isUpper contains notContains", NEVER)
        .add("toString fromString toCString fromCString", NEVER)
        .add("scan", NEVER, READS_ON)
        .add("chr", RAISES, BARE_TWIN)
        .add("succ pred", RAISES);
  }

  private static StructureTable string() {
    return ordered(new StructureTable("String"))
        .add("^:.Op.concat", NEVER, left("^^", 50))
        .add("maxSize str concat concatWith implode isSuffix rev implodeRev", NEVER)
        .add("compare isPrefix isSubstring", NEVER, WALKS_TEXT)
        .add("toString fromString toCString fromCString", NEVER)
        .add("scan", NEVER, READS_ON)
        .add("size", NEVER, SIMPLE, Operation.SIZE)
        .add("explode", NEVER, EXPLODES, WALKS_TEXT)
        .add("sub", RAISES, WALKS_TEXT)
        .add("substring", RAISES, WALKS_TEXT, LengthFact.N_CHARACTERS)
        .add("extract", RAISES, LengthFact.CHARACTERS_TO_END)
        .add("map translate tokens fields collate concatWithMap", PASSES_ON);
  }

  private static StructureTable substring() {
    return new StructureTable("Substring")
        .add("size base full string isEmpty getc first concat concatWith", NEVER)
        .add("isPrefix isSubstring isSuffix compare collate position translate", NEVER)
        .add("splitl splitr dropl dropr takel taker tokens fields app", NEVER)
        .add("explode", NEVER, EXPLODES)
        .add("foldl foldr", NEVER, UNROLLS)
        .add("sub extract substring slice splitAt span", RAISES)
        .add("triml trimr", RAISES_EARLY);
  }

  private static StructureTable stringCvt() {
    return new StructureTable("StringCvt")
        .add("BIN OCT DEC HEX SCI FIX GEN EXACT scanString", NEVER)
        .add("splitl takel dropl skipWS", NEVER, READS_ON)
        .add("padLeft padRight", NEVER, COSTLY);
  }

  private static StructureTable textIo() {
    return new StructureTable("TextIO")
        .add("print:.print", NEVER, PRINTS)
        .add("stdOut stdErr output output1 flushOut", NEVER);
  }

  private static Infix left(String symbol, int level) {
    return new Infix(Operator.left(symbol, level));
  }

  private static Infix test(String symbol) {
    return new Infix(Operator.none(symbol, 70));
  }
}
