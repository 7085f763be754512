package smltocoq.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A message about a place in a source, with hints on what to do about it. */
public record Diagnostic(
    Severity severity, Span span, String message, List<String> hints, Cause cause) {
  private static final int EXCERPT_COLUMNS = 168;
  private static final String INDENT = "  ";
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

  /** What kind of thing is wrong. Decide by this, never by the wording. More may be added. */
  public enum Cause {
    /** The SML breaks the grammar or one of the Definition's syntactic restrictions. */
    SYNTAX,
    /** No value has this name. */
    UNBOUND_VALUE,
    /** No type, structure, signature or functor has this name, or a structure lacks the member. */
    UNBOUND_OTHER,
    /** The name is in the Basis Library, but is not provided. */
    UNSUPPORTED,
    /** Types do not fit, or the program breaks another rule of the static semantics. */
    STATIC_SEMANTICS,
    /** No value reaches a rule. */
    REDUNDANT_MATCH,
    /** Some value matches no rule. */
    INEXHAUSTIVE_MATCH,
    /** A binding's type could not be generalised. */
    VALUE_RESTRICTION,
    UNCAUGHT_EXCEPTION,
    /** The input or its evaluation met a bound on size, depth, time, memory or output. */
    LIMIT,
    /** A file cannot be read or written, or uses itself. */
    FILE,
    /** A command is unknown or misused, or the input cannot be done in the session's state. */
    COMMAND,
    /** Coq does not accept what the user said to it. */
    COQ,
    /** The SML is valid, but has no faithful Gallina. */
    UNTRANSLATABLE,
    /** Coq rejected our Gallina. */
    REJECTED_TRANSLATION,
    /** The translator threw an exception. */
    TRANSLATOR_CRASH,
    /** Another part of smltocoq threw an exception. */
    INTERNAL_ERROR,
    /** The diagnostic was made without a cause. */
    UNSPECIFIED;

    /** Whether the fault is smltocoq's own. */
    public boolean isBug() {
      return this == REJECTED_TRANSLATION || this == TRANSLATOR_CRASH || this == INTERNAL_ERROR;
    }
  }

  public Diagnostic {
    hints = List.copyOf(hints);
  }

  /** A diagnostic with no known cause, as are those that the three factories below make. */
  public Diagnostic(Severity severity, Span span, String message, List<String> hints) {
    this(severity, span, message, hints, Cause.UNSPECIFIED);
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
    return new Diagnostic(severity, span, message, more, cause);
  }

  public Diagnostic withCause(Cause newCause) {
    return new Diagnostic(severity, span, message, hints, newCause);
  }

  /** The first line, {@code file:line:column: error: message}. */
  public String headline() {
    return span + ": " + severity.label() + ": " + message;
  }

  /** The headline, the source line underlined, and the hints; without a final line feed. */
  public String render() {
    return render(EXCERPT_COLUMNS);
  }

  /** The same with an excerpt of at most so many columns. */
  public String render(int columns) {
    StringBuilder out = new StringBuilder(headline()).append('\n').append(excerpt(columns));
    for (String hint : hints) {
      out.append("\n  hint: ").append(hint);
    }
    return Printable.escape(out.toString());
  }

  /** Two lines: the source line, cut to a window if it is long, and the carets under the place. */
  public String excerpt() {
    return excerpt(EXCERPT_COLUMNS);
  }

  /** The same within a number of columns, so that a terminal keeps the carets under the place. */
  public String excerpt(int columns) {
    String line = span.source().line(span.line());
    int start = span.column() - 1;
    int room = columns - INDENT.length();
    int window = line.length() < room ? room : Math.max(1, room - 2 * ELLIPSIS.length());
    int from = Math.max(0, Math.min(start - window / 2, line.length() + 1 - window));
    int to = Math.min(line.length(), from + window);
    int end = Math.min(to, start + span.end() - span.start());
    String before = (from > 0 ? ELLIPSIS : "") + visible(line.substring(from, start));
    String place = visible(line.substring(start, end));
    String after = visible(line.substring(end, to)) + (to < line.length() ? ELLIPSIS : "");
    String carets = " ".repeat(width(before)) + "^".repeat(Math.max(1, width(place)));
    return INDENT + before + place + after + "\n" + INDENT + carets;
  }

  private static String visible(String text) {
    return Printable.escape(text.replace("\t", "    "));
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
