package smltocoq.parse;

import java.util.Locale;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/** Bounds on the shape of a program, which keep every later phase within its stack and time. */
final class SyntaxLimits {
  static final int CHARACTERS = 16_000_000;
  static final int NESTING = 2_000;

  /** Of one phrase's pieces. Each operand of a sum, say, nests the tree one level deeper. */
  static final int WIDTH = 20_000;

  static final int DIGITS = 50_000;

  private SyntaxLimits() {}

  static SourceError exceeded(Span span, String what, int limit, String unit) {
    return new SourceError(
        Cause.LIMIT,
        span,
        String.format(Locale.ROOT, "%s: the limit is %,d %s", what, limit, unit));
  }
}
