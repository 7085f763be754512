package smltocoq.types;

import java.util.ArrayList;
import java.util.List;

/** The types of ints and of words, over which constants and arithmetic are overloaded. */
public final class NumberTypes {
  /** The default comes first. Each of the others lives in the structure that its path names. */
  public static final List<TyName> INTS =
      List.of(TyName.INT, sized("Int31", "int"), sized("Int32", "int"), sized("Int64", "int"));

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

  private static TyName sized(String structure, String name) {
    return new TyName(List.of(structure), name, List.of(), TyName.Equality.WITH_ARGUMENTS, null);
  }
}
