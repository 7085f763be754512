package smltocoq.session.run;

import java.util.List;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/** Fails the running input for a reason that has no narrower place than the input itself. */
public final class InputFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Cause cause;
  private final transient List<String> hints;

  public InputFailure(Cause cause, String message, String... hints) {
    super(message, null, false, false);
    this.cause = cause;
    this.hints = List.of(hints);
  }

  public SourceError at(Span place) {
    return new SourceError(
        cause, place, String.valueOf(getMessage()), hints.toArray(String[]::new));
  }
}
