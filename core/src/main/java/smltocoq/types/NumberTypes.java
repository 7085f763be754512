package smltocoq.types;

import java.util.ArrayList;
import java.util.List;

/** The types of ints and of words, over which constants and arithmetic are overloaded. */
public final class NumberTypes {
  /** {@code IntInf.int} in SML/NJ's dialect. In the standard one, that is {@code int}. */
  public static final TyName LARGE_INT = sized("IntInf", "int");

  /** How many bits an {@code int} has in SML/NJ's dialect. */
  public static final int SMLNJ_INT_BITS = 63;

  /** The default comes first. Each of the others lives in the structure that its path names. */
  public static final List<TyName> INTS =
      List.of(
          TyName.INT,
          LARGE_INT,
          sized("Int31", "int"),
          sized("Int32", "int"),
          sized("Int64", "int"));

  /** Likewise. {@code Word64.word} is another name for {@code LargeWord.word}. */
  public static final List<TyName> WORDS =
      List.of(
          TyName.WORD,
          TyName.WORD8,
          sized("Word31", "word"),
          sized("Word32", "word"),
          sized("LargeWord", "word"));

  private NumberTypes() {}

  /** The types that have their size from their structure. */
  public static List<TyName> sized() {
    List<TyName> all = new ArrayList<>(INTS);
    all.addAll(WORDS);
    all.remove(TyName.INT);
    all.remove(LARGE_INT);
    all.remove(TyName.WORD);
    return all;
  }

  /** The number of bits of a word type or a sized int type; 0 for any other. */
  public static int bits(TyName type) {
    return switch (type.isBasis() ? type.qualifiedName() : "") {
      case "Word8.word" -> 8;
      case "Int31.int", "Word31.word" -> 31;
      case "Int32.int", "Word32.word" -> 32;
      case "word" -> 63;
      case "Int64.int", "LargeWord.word" -> 64;
      default -> 0;
    };
  }

  /**
   * Whether a member of the Basis gives an {@code int} that may not fit SML/NJ's, and then raises
   * {@code Overflow}.
   */
  public static boolean mayOverflow(String qualifiedName) {
    return switch (qualifiedName) {
      case "Int.+", "Int.-", "Int.*", "Int.div", "Int.quot", "Int.~", "Int.abs" -> true;
      case "Int.fromLarge", "Int.fromString", "Int.scan" -> true;
      case "IntInf.toInt", "LargeInt.toInt", "Int64.toInt", "Word.toInt" -> true;
      case "Word64.toInt", "Word64.toIntX", "LargeWord.toInt", "LargeWord.toIntX" -> true;
      case "floor", "ceil", "round", "trunc" -> true;
      case "Real.floor", "Real.ceil", "Real.round", "Real.trunc", "Real.toInt" -> true;
      default ->
          qualifiedName.startsWith("LargeReal.")
              && mayOverflow(qualifiedName.substring("Large".length()));
    };
  }

  private static TyName sized(String structure, String name) {
    return new TyName(List.of(structure), name, List.of(), TyName.Equality.WITH_ARGUMENTS, null);
  }
}
