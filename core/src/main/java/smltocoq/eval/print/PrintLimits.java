package smltocoq.eval.print;

/**
 * How much of a value is shown.
 *
 * @param depth the levels of constructors, tuples and lists
 * @param items the elements of each list, vector and array
 * @param characters those of each string
 */
public record PrintLimits(int depth, int items, int characters) {
  public static final PrintLimits USUAL = new PrintLimits(30, 100, 2000);

  private static final int MOST_CHARACTERS = 1_000_000;

  /** Where the whole text ends. Whoever has changed a limit wants to see all that it allows. */
  int total() {
    return equals(USUAL) ? characters : MOST_CHARACTERS;
  }
}
