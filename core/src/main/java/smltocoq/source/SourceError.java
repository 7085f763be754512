package smltocoq.source;

/** Stops the work on an input that is at fault; the diagnostic tells the user why. */
public final class SourceError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  public SourceError(Diagnostic diagnostic) {
    super(diagnostic.headline(), null, false, false);
    this.diagnostic = diagnostic;
  }

  public SourceError(Diagnostic.Cause cause, Span span, String message, String... hints) {
    this(Diagnostic.error(span, message, hints).withCause(cause));
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
