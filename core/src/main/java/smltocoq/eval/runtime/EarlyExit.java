package smltocoq.eval.runtime;

import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/** Something that ends an evaluation early, and the innermost place known to have caused it. */
public abstract class EarlyExit extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private transient @Nullable Span span;

  EarlyExit(String message) {
    super(message, null, false, false);
  }

  /** Records the place, unless one further in is known. */
  public final void locate(@Nullable Span place) {
    if (span == null) {
      span = place;
    }
  }

  public final Span spanOr(Span fallback) {
    return span == null ? fallback : span;
  }
}
