package smltocoq.session;

import java.util.List;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/** Fails the running input for a reason that has no narrower place than the input itself. */
final class InputFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<String> hints;

  InputFailure(String message, String... hints) {
    super(message, null, false, false);
    this.hints = List.of(hints);
  }

  SourceError at(Span place) {
    return new SourceError(place, String.valueOf(getMessage()), hints.toArray(String[]::new));
  }
}
