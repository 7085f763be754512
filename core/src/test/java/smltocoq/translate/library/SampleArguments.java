package smltocoq.translate.library;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import smltocoq.types.Type;

/** SML lists of values of a type, with the edge cases on which Basis functions raise. */
final class SampleArguments {
  /** What the lists need declared. */
  static final String PRELUDE =
      """
      fun each xs f = List.concat (map f xs);
      fun digits i = if i < 0 orelse i > 30 then NONE else SOME (#"9", i + 1);
      val whole = Substring.full "abc";
      """;

  private static final Map<String, String> OF_TYPE =
      Map.ofEntries(
          Map.entry("int", "[0, 1, ~1, 2, 300]"),
          Map.entry("Word31.word", "[0w0, 0w1, 0w200] : Word31.word list"),
          Map.entry("Word32.word", "[0w0, 0w1, 0w200] : Word32.word list"),
          Map.entry("Int31.int", "[0, ~1, valOf Int31.minInt]"),
          Map.entry("Int32.int", "[0, ~1, valOf Int32.minInt]"),
          Map.entry("Int64.int", "[0, ~1, valOf Int64.minInt]"),
          Map.entry("Time.time", "map Time.fromSeconds [0, ~1]"),
          Map.entry("OS.Process.status", "[OS.Process.success]"),
          Map.entry("real", "[0.0, ~1.5, 1e300, 1.0 / 0.0, 0.0 / 0.0]"),
          Map.entry("char", "[#\"a\", Char.minChar, Char.maxChar]"),
          Map.entry("string", "[\"\", \"ab\", \"\\\\999\", \"" + "9".repeat(30) + "\"]"),
          Map.entry("substring", "[whole, Substring.triml 2 whole, Substring.full \"\"]"),
          Map.entry("word", "[0w0, 0w1, 0w200] : word list"),
          Map.entry("Word8.word", "[0w0, 0w1, 0w255] : Word8.word list"),
          Map.entry("LargeWord.word", "map LargeWord.fromInt [0, 1, ~1]"),
          Map.entry("bool", "[true, false]"),
          Map.entry("order", "[LESS, EQUAL]"),
          Map.entry("Array2.traversal", "[Array2.RowMajor]"),
          Map.entry("exn", "[Div]"),
          Map.entry("StringCvt.radix", "[StringCvt.BIN, StringCvt.DEC]"),
          Map.entry(
              "StringCvt.realfmt",
              "[StringCvt.EXACT, StringCvt.FIX (SOME ~1), StringCvt.GEN NONE]"),
          Map.entry("IEEEReal.rounding_mode", "[IEEEReal.TO_NEAREST, IEEEReal.TO_ZERO]"),
          Map.entry("IEEEReal.float_class", "[IEEEReal.NAN, IEEEReal.NORMAL]"),
          Map.entry("TextIO.outstream", "[TextIO.stdOut]"));

  private SampleArguments() {}

  /** A type variable is taken for {@code int}. No function among the values raises. */
  static String of(Type type) {
    Type head = type.head();
    if (head instanceof Type.Arrow arrow) {
      return functions(arrow);
    }
    if (head instanceof Type.Rec record) {
      return records(record);
    }
    if (!(head instanceof Type.App app)) {
      return "[0, 1]";
    }
    String name = app.name().qualifiedName();
    return switch (name) {
      case "list" -> lists(app);
      case "vector" -> "(map Vector.fromList " + lists(app) + ")";
      case "VectorSlice.slice" -> "(map (VectorSlice.full o vector) " + lists(app) + ")";
      case "ref" -> "(map ref " + of(app.arguments().get(0)) + ")";
      case "array" -> "(map Array.fromList " + lists(app) + ")";
      case "ArraySlice.slice" -> "(map (ArraySlice.full o Array.fromList) " + lists(app) + ")";
      case "Array2.array" -> "(map (fn l => Array2.fromList [l, l]) " + lists(app) + ")";
      case "option" -> "(NONE :: map SOME " + of(app.arguments().get(0)) + ")";
      default -> {
        if (!OF_TYPE.containsKey(name)) {
          throw new AssertionError("SampleArguments needs values of the type " + name);
        }
        yield "(" + OF_TYPE.get(name) + ")";
      }
    };
  }

  private static String lists(Type.App app) {
    return "(let val xs = %s in [[], [hd xs], xs] end)".formatted(of(app.arguments().get(0)));
  }

  /** Constant functions, except that a reader of characters has to come to an end. */
  private static String functions(Type.Arrow arrow) {
    if (arrow.from().head() instanceof Type.Arrow) {
      return "[Int.scan StringCvt.DEC]";
    }
    boolean reader =
        arrow.to().head() instanceof Type.App option
            && option.arguments().size() == 1
            && option.arguments().get(0).head() instanceof Type.Rec pair
            && pair.types().get(1).head().equals(arrow.from().head());
    return reader ? "[digits]" : "(map (fn y => fn _ => y) " + of(arrow.to()) + ")";
  }

  private static String records(Type.Rec record) {
    List<String> labels = record.labels();
    String all =
        IntStream.range(0, labels.size())
            .mapToObj(i -> labels.get(i) + " = x" + i)
            .collect(Collectors.joining(", ", "[{", "}]"));
    for (int i = 0; i < labels.size(); i++) {
      all = "(each %s (fn x%d => %s))".formatted(of(record.types().get(i)), i, all);
    }
    return all;
  }
}
