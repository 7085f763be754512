package smltocoq.translate.library;

/**
 * How the length of a Basis member's result follows from its arguments. A member may have one only
 * if coq-lib's {@code sml_decreases} has the lemma for its Coq constant.
 */
public enum LengthFact implements Property {
  /** Nothing is known. */
  NONE(1),
  /** The elements of both lists of a pair, like {@code xs @ ys}. */
  ELEMENTS_OF_BOTH(1),
  /** The elements of its argument in any order, like {@code rev xs}. */
  SAME_ELEMENTS(1),
  /** The elements of its argument but one, like {@code tl xs}. */
  ALL_BUT_FIRST(1),
  /** Some of the elements of its second argument, like {@code List.filter p xs}. */
  SOME_ELEMENTS(2),
  /** Two lists that share out its second argument, like {@code List.partition p xs}. */
  SPLITS_ELEMENTS(2),
  /** As long as its second argument, like {@code map f xs}. */
  ONE_FOR_EACH(2),
  /** No longer than its second argument, like {@code List.mapPartial f xs}. */
  AT_MOST_ONE_FOR_EACH(2),
  /** As long as its count says, like {@code List.take (xs, n)}. */
  FIRST_N(1),
  /** Shorter by its count, like {@code List.drop (xs, n)}. */
  ALL_BUT_FIRST_N(1),
  /** A string as long as its count says, like {@code substring (s, i, n)}. */
  N_CHARACTERS(1),
  /** The rest of a string if there is no count, like {@code String.extract (s, i, NONE)}. */
  CHARACTERS_TO_END(1),
  /**
   * An array with the dimensions of the one that it is given, like {@code Array.update (a, i, x)}.
   */
  SAME_DIMENSIONS(1),
  /** An array as long as its count says, like {@code Array.array (n, x)}. */
  N_ELEMENTS(1),
  /** A slice as long as its count says, or else the rest, like {@code subslice (s, i, NONE)}. */
  PART_OF_SLICE(1);

  private final int arguments;

  LengthFact(int arguments) {
    this.arguments = arguments;
  }

  /** The number of curried arguments in the calls that the fact is about. */
  public int arguments() {
    return arguments;
  }
}
