package smltocoq.eval.print;

/** Spells characters as they are written in SML's string constants. */
public final class Escapes {
  /** The letters of the escapes for the codes from {@link #FIRST_NAMED} on. */
  public static final String NAMED = "abtnvfr";

  public static final char FIRST_NAMED = 7;

  private Escapes() {}

  public static String of(char c) {
    if (c == '\\' || c == '"') {
      return "\\" + c;
    }
    if (c >= FIRST_NAMED && c < FIRST_NAMED + NAMED.length()) {
      return "\\" + NAMED.charAt(c - FIRST_NAMED);
    }
    if (c < ' ') {
      return "\\^" + (char) (c + '@');
    }
    return c > '~' ? "\\" + (int) c : String.valueOf(c);
  }

  public static String of(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      out.append(of(text.charAt(i)));
    }
    return out.toString();
  }
}
