package smltocoq.repl;

/** The command line or the environment is at fault, not the SML: exit code 2. */
final class UsageError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageError(String message) {
    super(message);
  }
}
