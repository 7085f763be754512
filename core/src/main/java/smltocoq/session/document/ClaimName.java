package smltocoq.session.document;

/**
 * Which claim is meant, even after its function has been declared again.
 *
 * @param function the function's SML name, qualified by its structures
 */
public record ClaimName(Kind kind, String function) {
  /** A contract's theorem, or the obligations of its {@code DECREASES} clause. */
  public enum Kind {
    THEOREM,
    TERMINATION
  }

  /** What {@code :status} calls it. */
  public String label() {
    return kind == Kind.THEOREM ? function + "_THM" : "termination of " + function;
  }

  /** What to write after {@code :prove}. */
  public String argument() {
    return kind == Kind.THEOREM ? label() : function;
  }
}
