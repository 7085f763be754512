package smltocoq.eval.runtime;

/**
 * An SML exception on its way to a handler. Primitives throw it; compiled code returns it where it
 * can, which is many times faster.
 */
public final class Raised extends EarlyExit {
  private static final long serialVersionUID = 1L;

  private final transient Object exception;

  public Raised(Object exception) {
    super("an SML exception");
    this.exception = exception;
  }

  public Object exception() {
    return exception;
  }
}
