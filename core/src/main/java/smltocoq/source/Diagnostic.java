package smltocoq.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A message about a place in a source, with hints on what to do about it. */
public record Diagnostic(Severity severity, Span span, String message, List<String> hints) {
  private static final int EXCERPT_WIDTH = 160;
  private static final String ELLIPSIS = "...";

  /** Whether the input is rejected. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    /** The word that diagnostics print. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Diagnostic {
    hints = List.copyOf(hints);
  }

  public static Diagnostic error(Span span, String message, String... hints) {
    return new Diagnostic(Severity.ERROR, span, message, List.of(hints));
  }

  public static Diagnostic warning(Span span, String message, String... hints) {
    return new Diagnostic(Severity.WARNING, span, message, List.of(hints));
  }

  public static Diagnostic note(Span span, String message, String... hints) {
    return new Diagnostic(Severity.NOTE, span, message, List.of(hints));
  }

  public Diagnostic withHint(String hint) {
    List<String> more = new ArrayList<>(hints);
    more.add(hint);
    return new Diagnostic(severity, span, message, more);
  }

  /** The first line, {@code file:line:column: error: message}. */
  public String headline() {
    return span + ": " + severity.label() + ": " + message;
  }

  /** The headline, the source line underlined, and the hints; without a final line feed. */
  public String render() {
    StringBuilder out = new StringBuilder(headline()).append('\n').append(excerpt());
    for (String hint : hints) {
      out.append("\n  hint: ").append(hint);
    }
    return Printable.escape(out.toString());
  }

  /** Two lines: the source line, cut to a window if it is long, and the carets under the place. */
  public String excerpt() {
    String line = span.source().line(span.line());
    int start = span.column() - 1;
    int from = line.length() <= EXCERPT_WIDTH ? 0 : Math.max(0, start - EXCERPT_WIDTH / 2);
    int to = Math.min(line.length(), from + EXCERPT_WIDTH);
    int end = Math.min(to, start + span.end() - span.start());
    String before = (from > 0 ? ELLIPSIS : "") + visible(line.substring(from, start));
    String place = visible(line.substring(start, end));
    String after = visible(line.substring(end, to)) + (to < line.length() ? ELLIPSIS : "");
    String carets = " ".repeat(width(before)) + "^".repeat(Math.max(1, width(place)));
    return "  " + before + place + after + "\n  " + carets;
  }

  private static String visible(String text) {
    return Printable.escape(text.replace("\t", "    "));
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
