package smltocoq.elaborate.unify;

import java.util.Locale;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** Bounds on the size of types and on the work spent on one top-level declaration. */
public final class Budget {
  static final int TYPE_SIZE = 50_000;
  private static final long STEPS = 50_000_000;

  /** What it costs, in steps, to allocate a binding or a row of a match. */
  public static final int ALLOCATION = 25;

  private long left = STEPS;

  public void renew() {
    left = STEPS;
  }

  public void spend(long steps, Span span) {
    left -= steps;
    if (left < 0) {
      throw exceeded(span, "this declaration takes too long to check", STEPS, "steps");
    }
  }

  /** Refuses a type that is too large when written out, however much of it is shared. */
  public void checkSize(Type type, Span span) {
    spend(count(type, 0, span), span);
  }

  private static int count(Type type, int before, Span span) {
    if (before >= TYPE_SIZE) {
      throw typeTooLarge(span);
    }
    int total = before + 1;
    for (Type part : Types.parts(type.head())) {
      total = count(part, total, span);
    }
    return total;
  }

  static SourceError typeTooLarge(Span span) {
    return exceeded(span, "the type here is too large", TYPE_SIZE, "parts");
  }

  private static SourceError exceeded(Span span, String what, long limit, String unit) {
    return new SourceError(
        Cause.LIMIT,
        span,
        String.format(Locale.ROOT, "%s: the limit is %,d %s", what, limit, unit));
  }
}
