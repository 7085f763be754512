package smltocoq.parse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.Locale;
import smltocoq.parse.antlr.SmlLexer;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.Literal;

/** Gives special constants their values (Definition 2.2). */
final class Literals {
  private static final String ESCAPE_LETTERS = "abtnvfr\"\\";
  private static final String ESCAPED = "\007\b\t\n\013\f\r\"\\";
  private static final int MAX_CHAR = 255;

  private final Span span;
  private final String text;
  private final StringBuilder decoded = new StringBuilder();

  private Literals(Span span) {
    this.span = span;
    this.text = span.text();
  }

  static Literal of(int tokenType, Span span) {
    Literals literal = new Literals(span);
    return switch (tokenType) {
      case SmlLexer.INT -> new Literal.Int(literal.integer());
      case SmlLexer.WORD -> new Literal.Word(literal.integer());
      case SmlLexer.REAL -> new Literal.Real(literal.real());
      case SmlLexer.CHAR -> new Literal.Char(literal.character());
      default -> new Literal.Str(literal.string());
    };
  }

  private BigInteger integer() {
    if (text.length() > SyntaxLimits.DIGITS) {
      throw SyntaxLimits.exceeded(span, "this number is too long", SyntaxLimits.DIGITS, "digits");
    }
    String digits = text.replace('~', '-').replace("w", "").replace("x", "");
    return new BigInteger(digits, text.indexOf('x') >= 0 ? 16 : 10);
  }

  private double real() {
    double value = Double.parseDouble(text.replace('~', '-'));
    if (Double.isInfinite(value)) {
      throw new SourceError(
          Cause.SYNTAX, span, "this number is too large for a real", "infinity is `Real.posInf`");
    }
    return value;
  }

  private char character() {
    String value = string();
    if (value.length() != 1) {
      throw new SourceError(
          Cause.SYNTAX,
          span,
          "a character constant holds exactly one character",
          "a char is one byte, and a letter outside ASCII takes several: use a string");
    }
    return value.charAt(0);
  }

  private String string() {
    int i = text.indexOf('"') + 1;
    while (i < text.length() - 1) {
      i = text.charAt(i) == '\\' ? escape(i) : plain(i);
    }
    return decoded.toString();
  }

  /** Decodes the character at an index, and gives the index after it. */
  private int plain(int index) {
    int character = text.codePointAt(index);
    if (character > 0x7F) {
      decoded.append(new String(Character.toString(character).getBytes(UTF_8), ISO_8859_1));
    } else if (Character.isISOControl(character) && character != '\t') {
      throw error(
          index,
          1,
          "a string cannot hold the control character " + StrayCharacters.name(character),
          String.format(Locale.ROOT, "write it as \\%03d", character));
    } else {
      decoded.append((char) character);
    }
    return index + Character.charCount(character);
  }

  /** Decodes the escape whose backslash is at an index, and gives the index after it. */
  private int escape(int index) {
    char kind = text.charAt(index + 1);
    if (ESCAPE_LETTERS.indexOf(kind) >= 0) {
      decoded.append(ESCAPED.charAt(ESCAPE_LETTERS.indexOf(kind)));
      return index + 2;
    }
    if (kind == '^' && text.charAt(index + 2) >= '@' && text.charAt(index + 2) <= '_') {
      decoded.append((char) (text.charAt(index + 2) - '@'));
      return index + 3;
    }
    if (kind == 'u') {
      return numeric(index, index + 2, 4, 16);
    }
    if (kind >= '0' && kind <= '9') {
      return numeric(index, index + 1, 3, 10);
    }
    int end = index + 1;
    while (Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    if (text.charAt(end) != '\\') {
      throw error(
          index,
          2,
          "this is not an escape sequence",
          "write \\\\ for a backslash; the others are \\n, \\t, \\\", \\ddd, \\^C and a gap of white space between two backslashes");
    }
    return end + 1;
  }

  private int numeric(int index, int from, int digits, int radix) {
    int value = 0;
    for (int i = from; i < from + digits; i++) {
      int digit = text.charAt(i) < 0x7F ? Character.digit(text.charAt(i), radix) : -1;
      if (digit < 0) {
        throw error(index, i - index, "this escape needs exactly " + digits + " digits");
      }
      value = value * radix + digit;
    }
    if (value > MAX_CHAR) {
      throw error(index, from + digits - index, "this character code is above " + MAX_CHAR);
    }
    decoded.append((char) value);
    return from + digits;
  }

  private SourceError error(int index, int length, String message, String... hints) {
    int start = span.start() + index;
    return new SourceError(
        Cause.SYNTAX, new Span(span.source(), start, start + length), message, hints);
  }
}
