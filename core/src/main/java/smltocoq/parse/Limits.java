package smltocoq.parse;

import java.util.Locale;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/** Bounds on the shape of a program, which keep every later phase within its stack and time. */
final class Limits {
  static final int CHARACTERS = 16_000_000;
  static final int NESTING = 2_000;
  static final int CHAIN = 20_000;
  static final int DIGITS = 50_000;

  private Limits() {}

  static SourceError exceeded(Span span, String what, int limit, String unit) {
    return new SourceError(
        span, String.format(Locale.ROOT, "%s: the limit is %,d %s", what, limit, unit));
  }

  /** Each link of a chain, such as a sum or a curried call, nests the tree one level deeper. */
  static void checkChain(int links, Span span) {
    if (links > CHAIN) {
      throw exceeded(span, "this phrase is too long", CHAIN, "operators and operands in a row");
    }
  }
}
