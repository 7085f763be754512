package smltocoq.translate.state;

import java.util.Optional;

/** The forms of a function, in the order in which Coq is offered them. */
public enum Shape {
  /** What the translator picks by itself. */
  FIRST,
  /** The same, with {@code noind}. */
  NO_PRINCIPLE,
  /** On an inferred measure; where there is none, the same as {@link #FIRST}. */
  MEASURED,
  /** A {@code Definition}, by general recursion if it recurses. */
  PLAIN;

  /** The shape to try after this one. A measure is never the quicker, so slowness skips it. */
  Optional<Shape> next(Site.Kind kind, boolean slow) {
    if (kind == Site.Kind.OTHER) {
      return Optional.empty();
    }
    return switch (this) {
      case FIRST -> Optional.of(NO_PRINCIPLE);
      case NO_PRINCIPLE -> Optional.of(kind == Site.Kind.RECURSION && !slow ? MEASURED : PLAIN);
      case MEASURED -> Optional.of(PLAIN);
      case PLAIN -> Optional.empty();
    };
  }
}
