package smltocoq.eval.runtime;

/** A call of {@code OS.Process.exit}. No handler sees it, and it never ends the JVM. */
public final class Exit extends EarlyExit {
  private static final long serialVersionUID = 1L;

  private final boolean success;

  public Exit(boolean success) {
    super("the program exits");
    this.success = success;
  }

  public boolean isSuccess() {
    return success;
  }
}
