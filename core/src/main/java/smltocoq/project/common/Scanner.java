package smltocoq.project.common;

import java.util.List;
import java.util.function.IntPredicate;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/** A place in a project file, which has SML's comments and strings. */
public final class Scanner {
  private final Source source;
  private final String text;
  private final int end;
  private int at;

  /** A word, a sign or a string, whose text is without quotes and escapes. Empty at the end. */
  public record Token(String text, boolean quoted, Span span) {
    /** Whether this is one of the given keywords or signs. */
    public boolean is(String... words) {
      return !quoted && List.of(words).contains(text);
    }

    public boolean isEnd() {
      return is("");
    }

    /** The error for finding this where something else belongs. */
    public SourceError unexpected(String expected, String... hints) {
      String found = isEnd() ? "nothing more" : "`" + span.text().strip() + "`";
      return new SourceError(
          Cause.SYNTAX, span, "expected " + expected + ", but found " + found, hints);
    }
  }

  public Scanner(Span range) {
    this.source = range.source();
    this.text = source.text();
    this.at = range.start();
    this.end = range.end();
  }

  /** Skips white space and comments, and gives the next character; -1 at the end. */
  public int peek() {
    while (at < end) {
      if (text.startsWith("(*", at)) {
        skipComment();
      } else if (Character.isWhitespace(text.charAt(at))
          || Character.isSpaceChar(text.charAt(at))
          || text.startsWith("\\\n", at)) {
        at++;
      } else {
        return text.charAt(at);
      }
    }
    return -1;
  }

  /** The next string, or run of the given characters, or else single character. */
  public Token next(IntPredicate inWord) {
    int first = peek();
    int start = at;
    if (first == '"') {
      return string();
    }
    while (at < end && inWord.test(text.charAt(at))) {
      at++;
    }
    at += at == start && first >= 0 ? 1 : 0;
    return token(start);
  }

  /** The next token, in which {@code $(NAME)} is part of a word. */
  public Token nextWithVariables(IntPredicate inWord) {
    Token token = next(inWord);
    while (!token.quoted() && token.text().endsWith("$") && text.startsWith("(", at)) {
      int close = text.indexOf(')', at);
      if (close < 0 || text.substring(at, close).chars().anyMatch(Character::isWhitespace)) {
        throw error(at - 1, at + 1, "this `$(` has no `)`");
      }
      at = close + 1;
      while (at < end && inWord.test(text.charAt(at))) {
        at++;
      }
      token = token(token.span().start());
    }
    return token;
  }

  /** Whether only white space and comments come before the next token on its line. */
  public boolean startsLine() {
    String before = text.substring(text.lastIndexOf('\n', at - 1) + 1, at).strip();
    return before.isEmpty() || (before.startsWith("(*") && before.endsWith("*)"));
  }

  /** The rest of the line, which a backslash or a comment may continue. */
  public Token line() {
    int start = at;
    while (at < end && text.charAt(at) != '\n') {
      if (text.startsWith("(*", at)) {
        skipComment();
      } else {
        at += text.startsWith("\\\n", at) ? 2 : 1;
      }
    }
    return token(start);
  }

  private Token token(int start) {
    return new Token(text.substring(start, at), false, new Span(source, start, at));
  }

  private void skipComment() {
    int start = at;
    int depth = 0;
    do {
      if (at >= end) {
        throw error(start, start + 2, "this comment is not closed");
      }
      int step = text.startsWith("(*", at) ? 1 : text.startsWith("*)", at) ? -1 : 0;
      depth += step;
      at += step == 0 ? 1 : 2;
    } while (depth > 0);
  }

  private Token string() {
    int start = at++;
    StringBuilder value = new StringBuilder();
    while (at < end && text.charAt(at) != '\n') {
      char next = text.charAt(at++);
      if (next == '"') {
        return new Token(value.toString(), true, new Span(source, start, at));
      } else if (next == '\\') {
        escape(value);
      } else {
        value.append(next);
      }
    }
    throw error(start, start + 1, "this string is not closed");
  }

  private void escape(StringBuilder value) {
    int start = at - 1;
    String rest = text.substring(at, Math.min(end, at + 3));
    if (rest.matches("\\d{3}")) {
      value.append((char) Integer.parseInt(rest));
      at += 3;
    } else if (rest.startsWith("\"") || rest.startsWith("\\")) {
      value.append(text.charAt(at++));
    } else {
      while (at < end && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
      if (at == start + 1 || !text.startsWith("\\", at)) {
        throw new SourceError(
            Cause.SYNTAX,
            new Span(source, start, start + 1),
            "this escape cannot be part of a path",
            "separate folders with `/`");
      }
      at++;
    }
  }

  private SourceError error(int start, int stop, String message) {
    return new SourceError(Cause.SYNTAX, new Span(source, start, stop), message);
  }
}
