package smltocoq.parse;

import java.text.Normalizer;
import java.util.Locale;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/** Messages for characters that SML has no use for, most often pasted from slides or a PDF. */
final class StrayCharacters {
  private StrayCharacters() {}

  static SourceError error(Span token) {
    int character = token.source().text().codePointAt(token.start());
    Span span =
        new Span(token.source(), token.start(), token.start() + Character.charCount(character));
    if (character == '.') {
      String text = token.source().text();
      boolean endsLine =
          span.start() > 0
              && !Character.isDigit(text.charAt(span.start() - 1))
              && (span.end() == text.length() || text.charAt(span.end()) == '\n');
      return new SourceError(
          Cause.SYNTAX,
          span,
          "unexpected `.`",
          endsLine
              ? "SML ends with `;`, not with a full stop"
              : "a real has digits on both sides of its point, as in 0.5; a record's field is `#name record`");
    }
    return new SourceError(
        Cause.SYNTAX, span, "unexpected character " + name(character), advice(character));
  }

  static SourceError unclosedString(Span span) {
    int curly = Math.max(span.text().indexOf('\u201D'), span.text().indexOf('\u201C'));
    return curly >= 0
        ? error(new Span(span.source(), span.start() + curly, span.start() + curly + 1))
        : new SourceError(
            Cause.SYNTAX,
            span,
            "this string is not closed on its line",
            "close it with \", or write \\n for a line break");
  }

  static String name(int character) {
    String name = Character.getName(character);
    return String.format(Locale.ROOT, "U+%04X", character)
        + (name == null ? "" : " (" + name.toLowerCase(Locale.ROOT) + ")");
  }

  private static String advice(int character) {
    if (Character.isSpaceChar(character)) {
      return "replace it with an ordinary space";
    }
    if (Character.getType(character) == Character.FORMAT || Character.isISOControl(character)) {
      return "it is invisible: delete it";
    }
    String plain = replacement(character);
    return plain.matches("[!-~]+")
        ? "replace it with `" + plain + "`"
        : "outside strings and comments, SML is written in ASCII";
  }

  private static String replacement(int character) {
    return switch (character) {
      case '“', '”', '„', '«', '»', '″' -> "\"";
      case '‘', '’', '′', '´' -> "'";
      case '‐', '‑', '–', '—', '−' -> "-";
      case '∼', '˜' -> "~";
      case '×', '∗', '⋅' -> "*";
      case 'ˆ' -> "^";
      case '∣' -> "|";
      case '→' -> "->";
      case '⇒' -> "=>";
      case '⟹' -> "==>";
      case '≤' -> "<=";
      case '≥' -> ">=";
      case '≠' -> "<>";
      case '∷' -> "::";
      case '∧' -> "andalso";
      case '∨' -> "orelse";
      case 'λ' -> "fn";
      // Splits ligatures and drops accents.
      default ->
          Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD)
              .replaceAll("\\p{M}", "");
    };
  }
}
