package smltocoq.gallina;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import smltocoq.source.Printable;

/** Spells literals and comments, so that no text of the user's can leave them. */
final class Lexemes {
  private static final Pattern STARRED_LINE = Pattern.compile("\n ?\\*");

  private Lexemes() {}

  /** A plain literal if all is printable; otherwise SML's escapes, which coq-lib's %esc reads. */
  static String string(String bytes) {
    if (bytes.chars().allMatch(Lexemes::printable)) {
      return '"' + bytes.replace("\"", "\"\"") + '"';
    }
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < bytes.length(); i++) {
      char c = bytes.charAt(i);
      switch (c) {
        case '\n' -> out.append("\\n");
        case '\t' -> out.append("\\t");
        case '\\' -> out.append("\\\\");
        case '"' -> out.append("\"\"");
        default -> out.append(printable(c) ? String.valueOf(c) : "\\" + threeDigits(c));
      }
    }
    return out.append("\"%esc").toString();
  }

  static String character(int code) {
    return (printable(code) ? string(Character.toString(code)) : '"' + threeDigits(code) + '"')
        + "%char";
  }

  /** The shortest decimal that reads back as the same float. */
  static String real(double value) {
    if (Double.isNaN(value)) {
      return "PrimFloat.nan";
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "PrimFloat.infinity" : "PrimFloat.neg_infinity";
    }
    double size = Math.abs(value);
    BigDecimal exact = new BigDecimal(size);
    BigDecimal decimal = exact;
    for (int digits = 1; digits <= 17; digits++) {
      decimal = exact.round(new MathContext(digits)).stripTrailingZeros();
      if (Double.parseDouble(decimal.toString()) == size) {
        break;
      }
    }
    String digits =
        size == 0 || (size >= 1e-5 && size < 1e15)
            ? decimal.setScale(Math.max(1, decimal.scale())).toPlainString()
            : decimal.toString().replace("E+", "e").replace('E', 'e');
    return (Math.copySign(1, value) < 0 ? "(-" + digits + ")" : digits) + "%float";
  }

  /** A comment that keeps its lines, and wraps those that are too long. */
  static Doc comment(String text) {
    String safe =
        Printable.escape(text.replace("\r\n", "\n").replace('\r', '\n'))
            .replace("\t", "  ")
            .replace("(*", "( *")
            .replace("*)", "* )");
    // Coq reads string literals inside comments, so an odd quote would swallow what follows.
    if (safe.chars().filter(c -> c == '"').count() % 2 == 1) {
      int last = safe.lastIndexOf('"');
      safe = safe.substring(0, last) + "''" + safe.substring(last + 1);
    }
    if (STARRED_LINE.matcher(safe).find()) {
      return starred(safe);
    }
    safe = safe.strip();
    // A documentation comment stays one.
    String opening = text.startsWith("* ") || text.startsWith("*\n") ? "(*" : "(* ";
    List<String> lines = (opening + safe + (safe.isEmpty() ? "*)" : " *)")).lines().toList();
    int margin =
        lines.stream()
            .skip(1)
            .filter(line -> !line.isBlank())
            .mapToInt(line -> line.length() - line.stripLeading().length())
            .min()
            .orElse(0);
    List<Doc> docs = new ArrayList<>();
    for (String line : lines) {
      docs.add(wrapped(docs.isEmpty() || line.isBlank() ? line : line.substring(margin)));
    }
    return Doc.nest(3, Doc.join(Doc.NEWLINE, docs));
  }

  /** A comment with a column of stars beneath its opening one, which only its own layout keeps. */
  private static Doc starred(String inside) {
    String whole =
        (inside.startsWith(")") ? "(* " : "(*") + inside + (inside.endsWith("(") ? " *)" : "*)");
    return Doc.join(
        Doc.NEWLINE,
        whole
            .lines()
            .map(line -> Doc.styled(line.stripTrailing(), Segment.Style.COMMENT))
            .toList());
  }

  private static Doc wrapped(String line) {
    List<Doc> words = new ArrayList<>();
    for (String word : line.stripTrailing().split("(?<=\\S) (?=\\S)(?!\\*\\))", -1)) {
      words.add(Doc.styled(word, Segment.Style.COMMENT));
    }
    return Doc.fill(Doc.EMPTY, words);
  }

  private static boolean printable(int code) {
    return code >= ' ' && code <= '~';
  }

  private static String threeDigits(int code) {
    return String.format(Locale.ROOT, "%03d", code);
  }
}
