package smltocoq.source;

import java.util.Locale;

/** Keeps text from an SML program from acting on the terminal that shows it. */
public final class Printable {
  private Printable() {}

  /** Spells out control characters as SML escapes, except for line feeds and tabs. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) && c != '\n' && c != '\t') {
        out.append(String.format(Locale.ROOT, "\\%03d", (int) c));
      } else if (reordersText(c)) {
        out.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  private static boolean reordersText(char c) {
    return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  }
}
