package smltocoq.translate.state;

import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/**
 * What a sentence is emitted for. It is equal in every translation of the same source.
 *
 * @param name that of the first thing that it defines
 */
public record Site(Kind kind, @Nullable Span span, String name) {
  /** Decides which shapes there are. */
  public enum Kind {
    /** Functions that call themselves or one another. */
    RECURSION,
    /** A function that does not. */
    FUNCTION,
    /** Anything that has one shape only. */
    OTHER
  }

  /** Whether the other site has no Gallina if this one has none. */
  public boolean covers(Site other) {
    return equals(other)
        || (kind == Kind.OTHER && span != null && other.span != null && span.contains(other.span));
  }
}
