package smltocoq.translate.library;

import java.util.Map;
import smltocoq.gallina.Operator;
import smltocoq.translate.library.Entry.Kind;

/** The table of the Basis members that coq-lib has, by structure. */
final class Structures {
  private static final String EXCEPTIONS =
      "Bind Chr Div Domain Fail Match Overflow Size Span Subscript";
  private static final String TRAVERSALS =
      "fromList tabulate length update concat appi app mapi map foldli foldri foldl foldr findi"
          + " find exists:existsb all collate";
  private static final Operator CONCATENATE = Operator.left("^^", 50);

  /** The top level, under the empty name. */
  static final Structure TOP = topLevel();

  private Structures() {}

  /** Built when a program first uses a structure. */
  private static final class Named {
    static final Map<String, Structure> ALL =
        Map.ofEntries(
            Map.entry("General", general()),
            Map.entry("Bool", bool()),
            Map.entry("Option", option()),
            Map.entry("List", list()),
            Map.entry("ListPair", listPair()),
            Map.entry(
                "Vector", new Structure("Vector").plain(TRAVERSALS).with(Kind.PARTIAL, "sub")),
            Map.entry("CharVector", new Structure("CharVector").plain(TRAVERSALS).plain("sub")),
            Map.entry("Int", integer("Int")),
            Map.entry("LargeInt", integer("LargeInt")),
            Map.entry("IntInf", intInf()),
            Map.entry("Word", word("Word")),
            Map.entry("Word8", word("Word8")),
            Map.entry("LargeWord", word("LargeWord")),
            Map.entry("Real", real()),
            Map.entry("LargeReal", real()),
            Map.entry("Math", math()),
            Map.entry("Real.Math", math()),
            Map.entry("LargeReal.Math", math()),
            Map.entry("IEEEReal", ieeeReal()),
            Map.entry("Char", character()),
            Map.entry("String", string()),
            Map.entry("Substring", substring()),
            Map.entry("StringCvt", stringCvt()),
            Map.entry("TextIO", textIo()));
  }

  static Map<String, Structure> named() {
    return Named.ALL;
  }

  private static Structure general() {
    return new Structure("")
        .cheap(EXCEPTIONS)
        .cheap("LESS EQUAL GREATER ignore before exnName")
        .infix("o", "Op.compose", Operator.left("\\o", 40), Kind.CHEAP);
  }

  /** Where Coq's own library has taken a name for something else, the member is qualified. */
  private static Structure topLevel() {
    return withConstructorsOfList(general())
        .cheap("true false NONE:None SOME:Some Empty Option not:negb")
        .cheap("null tl isSome getOpt ord chr str real floor ceil round trunc print")
        .plain("rev map foldl foldr length:List.length app:List.app vector:Vector.fromList")
        .plain("size explode implode concat:String.concat substring:String.substring")
        .with(Kind.PARTIAL, "hd:List.hd valOf")
        .infix("=", "Op.equal", Operator.EQB, Kind.CHEAP)
        .infix("<>", "Op.unequal", Operator.none("<>?", 70), Kind.CHEAP)
        .infix("^", "Op.concat", CONCATENATE, Kind.PLAIN);
  }

  private static Structure withConstructorsOfList(Structure structure) {
    return structure
        .cheap("nil::nil")
        .infix("::", "Op.cons", Operator.CONS, Kind.CHEAP)
        .infix("@", "Op.append", Operator.APPEND, Kind.PLAIN);
  }

  private static Structure bool() {
    return new Structure("Bool")
        .cheap("true::true false::false not::negb toString")
        .plain("scan fromString");
  }

  private static Structure option() {
    return new Structure("Option")
        .cheap("NONE::None SOME::Some Option::Option getOpt isSome join")
        .plain("filter app map mapPartial compose composePartial")
        .with(Kind.PARTIAL, "valOf");
  }

  private static Structure list() {
    return withConstructorsOfList(new Structure("List"))
        .cheap("Empty::Empty null tl getItem")
        .plain("length take drop rev concat revAppend app map mapPartial find filter partition")
        .plain("foldl foldr exists:existsb all tabulate collate")
        .with(Kind.PARTIAL, "hd last nth");
  }

  private static Structure listPair() {
    return new Structure("ListPair")
        .cheap("UnequalLengths::UnequalLengths")
        .plain("zip zipEq unzip app appEq map mapEq foldl foldr foldlEq foldrEq")
        .plain("all exists:existsb allEq");
  }

  private static Structure integer(String module) {
    return new Structure(module)
        .ordered()
        .ring("")
        .operator("div", "div", Operator.left("/", 40))
        .operator("mod", "modulo", Operator.none("mod", 40))
        .with("~", new Entry("Z.opp", null, Operator.NEGATE, Kind.CHEAP))
        .cheap("toLarge fromLarge toInt fromInt precision minInt maxInt quot rem abs")
        .cheap("min max sign sameSign")
        .plain("fmt toString scan fromString");
  }

  private static Structure intInf() {
    return integer("IntInf")
        .cheap("divMod quotRem log2 orb xorb andb notb")
        .plain("pow <<:shiftLeft ~>>:shiftRightSigned");
  }

  private static Structure word(String module) {
    return new Structure(module)
        .ordered()
        .ring(".")
        .cheap("wordSize toLarge toLargeX toLargeWord toLargeWordX fromLarge fromLargeWord")
        .cheap("toLargeInt toLargeIntX fromLargeInt toInt toIntX fromInt andb orb xorb notb")
        .cheap("<<:shiftLeft >>:shiftRight ~>>:shiftRightSigned div mod:modulo ~:neg min max")
        .plain("fmt toString scan fromString");
  }

  private static Structure real() {
    return new Structure("Real")
        .ordered()
        .ring(".")
        .operator("/", "div", Operator.left("./", 40))
        .cheap("radix precision maxFinite minPos minNormalPos posInf negInf rem ~:neg abs")
        .cheap("*+:mulAdd *-:mulSub min max sign signBit sameSign copySign compareReal")
        .cheap("==:eq !=:ne ?=:eqOrUnordered unordered isFinite isNan isNormal class realMod")
        .cheap("nextAfter checkFloat realFloor realCeil realTrunc realRound floor ceil trunc round")
        .cheap("toInt toLargeInt fromInt fromLargeInt toLarge fromLarge")
        .plain("fmt toString scan fromString")
        .with(Kind.BUILDS_RECORD, "toManExp split toDecimal")
        .with(Kind.READS_RECORD, "fromManExp fromDecimal");
  }

  private static Structure math() {
    return new Structure("Math").cheap("pi e sqrt");
  }

  private static Structure ieeeReal() {
    return new Structure("IEEEReal")
        .cheap("Unordered::Unordered LESS EQUAL GREATER UNORDERED NAN INF ZERO NORMAL SUBNORMAL")
        .cheap("TO_NEAREST TO_NEGINF TO_POSINF TO_ZERO getRoundingMode")
        .with(Kind.BUILDS_RECORD, "scan fromString")
        .with(Kind.READS_RECORD, "toString");
  }

  private static Structure character() {
    return new Structure("Char")
        .ordered()
        .cheap("minChar maxChar maxOrd ord chr succ pred toLower toUpper isAscii isAlpha")
        .cheap("isAlphaNum isCntrl isDigit isGraph isHexDigit isLower isPrint isSpace isPunct")
        .cheap("isUpper")
        .plain("contains notContains toString scan fromString toCString fromCString");
  }

  private static Structure string() {
    return new Structure("String")
        .ordered()
        .infix("^", "Op.concat", CONCATENATE, Kind.PLAIN)
        .cheap("str")
        .plain("size sub extract substring concat concatWith implode explode map translate")
        .plain("tokens fields isPrefix isSubstring isSuffix collate")
        .plain("toString scan fromString toCString fromCString");
  }

  private static Structure substring() {
    return new Structure("Substring")
        .plain("sub size base extract substring full string isEmpty getc first triml trimr slice")
        .plain("concat concatWith explode isPrefix isSubstring isSuffix compare collate")
        .plain("splitl splitr splitAt dropl dropr takel taker position span translate")
        .plain("tokens fields app foldl foldr");
  }

  private static Structure stringCvt() {
    return new Structure("StringCvt")
        .cheap("BIN OCT DEC HEX SCI FIX GEN EXACT")
        .plain("padLeft padRight splitl takel dropl skipWS scanString");
  }

  private static Structure textIo() {
    return new Structure("TextIO").cheap("print::print stdOut stdErr output output1 flushOut");
  }
}
