package smltocoq.eval.runtime;

/** The end of an evaluation that met a limit or did something forbidden. No handler sees it. */
public final class Halt extends EarlyExit {
  private static final long serialVersionUID = 1L;

  private final String hint;

  public Halt(String message, String hint) {
    super(message);
    this.hint = hint;
  }

  public String hint() {
    return hint;
  }
}
