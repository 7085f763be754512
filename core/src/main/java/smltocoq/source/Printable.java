package smltocoq.source;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Keeps text from an SML program from acting on the terminal that shows it. */
public final class Printable {
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern MISLEADING = Pattern.compile("^\\p{Z}|:(?=\\p{Z})");

  private Printable() {}

  /** Spells out control characters as SML escapes, except for line feeds and tabs. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) && c != '\n' && c != '\t') {
        out.append(String.format(Locale.ROOT, "\\%03d", (int) c));
      } else if (reordersText(c) || breaksLine(c)) {
        out.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** The same, and line feeds and tabs too, so that the text stays on its line. */
  public static String line(String text) {
    return escape(text).replace("\n", "\\010").replace("\t", "\\009");
  }

  /**
   * A file's name, fit to start a line of a report: on one line, not indented, and without a colon
   * that would seem to end it.
   */
  public static String name(String name) {
    String plain = INVISIBLE.matcher(line(name)).replaceAll(Printable::spelt);
    return MISLEADING.matcher(plain).replaceAll(Printable::spelt);
  }

  private static String spelt(MatchResult found) {
    int c = found.group().codePointAt(0);
    return String.format(Locale.ROOT, c < 256 ? "\\\\%03d" : "\\\\u%04X", c);
  }

  private static boolean breaksLine(char c) {
    return c == 0x2028 || c == 0x2029;
  }

  private static boolean reordersText(char c) {
    return (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || c == 0x200E
        || c == 0x200F
        || c == 0x061C;
  }
}
