package smltocoq.session;

/** How an input or a batch operation ended. */
public enum Outcome {
  /** Everything was accepted. */
  OK(0),
  /** The input was {@code :quit}. */
  QUIT(0),
  /** The SML was accepted, but some declarations have no Gallina. */
  REFUSED(3),
  /** An error, an uncaught exception or a failed check. A session is as it was before. */
  FAILED(1),
  /** Stopped by {@link Session#interrupt}. The session is as it was before. */
  INTERRUPTED(1),
  /** Something outside the program is missing, such as Coq or a file to check. */
  UNAVAILABLE(2);

  private final int exitCode;

  Outcome(int exitCode) {
    this.exitCode = exitCode;
  }

  /** The command line's exit code for this outcome. */
  public int exitCode() {
    return exitCode;
  }

  /** Whether the input took effect. */
  public boolean accepted() {
    return this == OK || this == QUIT || this == REFUSED;
  }

  /** The graver of two outcomes. */
  public Outcome worst(Outcome other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
