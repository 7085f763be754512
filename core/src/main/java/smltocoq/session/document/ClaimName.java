package smltocoq.session.document;

/**
 * Which claim is meant, even after its function has been declared again.
 *
 * @param function the function's SML name, qualified by its structures
 */
public record ClaimName(Kind kind, String function) {
  /** A contract's theorem, that its call returns, or the obligations of its {@code DECREASES}. */
  public enum Kind {
    THEOREM,
    RETURNS,
    TERMINATION
  }

  /** What {@code :status} calls it. */
  public String label() {
    return switch (kind) {
      case THEOREM -> function + "_THM";
      case RETURNS -> function + "_RETURNS";
      case TERMINATION -> "termination of " + function;
    };
  }

  /** What to write after {@code :prove}. */
  public String argument() {
    return kind == Kind.TERMINATION ? function : label();
  }
}
