package smltocoq.basis.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.print.Escapes;

/** Reads characters and strings in the escapes of SML and of C, and writes those of C. */
final class CharSyntax {
  private static final String C_SELF_ESCAPES = "\\\"?'";

  private CharSyntax() {}

  static @Nullable Character scanChar(Cursor cursor) {
    skipGaps(cursor);
    int first = cursor.next();
    Character c = first == '\\' ? escape(cursor) : printable(first);
    if (c != null) {
      skipGaps(cursor);
    }
    return c;
  }

  static @Nullable Character scanCChar(Cursor cursor) {
    int first = cursor.next();
    return first == '\\' ? escapeOfC(cursor) : printable(first);
  }

  static @Nullable String scanString(Cursor cursor) {
    return longestRun(cursor, skipGaps(cursor), CharSyntax::scanChar);
  }

  static @Nullable String scanCString(Cursor cursor) {
    return longestRun(cursor, false, CharSyntax::scanCChar);
  }

  static String toC(char c) {
    if (C_SELF_ESCAPES.indexOf(c) >= 0) {
      return "\\" + c;
    }
    String inSml = Escapes.of(c);
    return inSml.length() <= 2 ? inSml : String.format(Locale.ROOT, "\\%03o", (int) c);
  }

  /** As many characters as can be read. Reading none fails, unless there are none to read. */
  private static @Nullable String longestRun(Cursor cursor, boolean begun, Cursor.Scanner one) {
    StringBuilder text = new StringBuilder();
    while (cursor.peek() != Cursor.END) {
      Object before = cursor.state();
      Object c = one.scan(cursor);
      if (c == null) {
        cursor.reset(before);
        return begun || text.length() > 0 ? text.toString() : null;
      }
      text.append(c);
    }
    return text.toString();
  }

  /** Passes white space between backslashes, and says whether there was any. */
  private static boolean skipGaps(Cursor cursor) {
    boolean skipped = false;
    Object start = cursor.state();
    while (cursor.accept("\\")
        && !cursor.takeWhile(CharUnit::isSpace).isEmpty()
        && cursor.accept("\\")) {
      skipped = true;
      start = cursor.state();
    }
    cursor.reset(start);
    return skipped;
  }

  private static @Nullable Character printable(int c) {
    return CharUnit.isPrint(c) ? (Character) (char) c : null;
  }

  private static @Nullable Character escape(Cursor cursor) {
    if (cursor.accept("^")) {
      int letter = cursor.next();
      return letter >= '@' && letter <= '_' ? (Character) (char) (letter - '@') : null;
    }
    boolean hexadecimal = cursor.accept("u");
    int radix = hexadecimal ? 16 : 10;
    int length = hexadecimal ? 4 : 3;
    String digits = cursor.digits(radix, length);
    if (hexadecimal || !digits.isEmpty()) {
      return digits.length() == length ? byCode(digits, radix) : null;
    }
    return named(cursor.next(), "\\\"");
  }

  private static @Nullable Character escapeOfC(Cursor cursor) {
    if (cursor.accept("x")) {
      return byCode(cursor.digits(16), 16);
    }
    String digits = cursor.digits(8, 3);
    return digits.isEmpty() ? named(cursor.next(), C_SELF_ESCAPES) : byCode(digits, 8);
  }

  private static @Nullable Character named(int letter, String selfEscapes) {
    int index = Escapes.NAMED.indexOf(letter);
    if (index >= 0) {
      return (char) (Escapes.FIRST_NAMED + index);
    }
    return selfEscapes.indexOf(letter) >= 0 ? (Character) (char) letter : null;
  }

  private static @Nullable Character byCode(String digits, int radix) {
    int code = 0;
    for (int i = 0; i < digits.length() && code <= CharUnit.MAX; i++) {
      code = code * radix + Character.digit(digits.charAt(i), radix);
    }
    return digits.isEmpty() || code > CharUnit.MAX ? null : (Character) (char) code;
  }
}
