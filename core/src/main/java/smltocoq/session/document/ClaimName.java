package smltocoq.session.document;

import java.util.Optional;
import java.util.stream.Stream;
import smltocoq.eval.BoundContract;
import smltocoq.session.Event;

/**
 * Which claim is meant, even after its function has been declared again.
 *
 * @param functor the functor whose body declares the function; empty if there is none
 * @param function the function's SML name, qualified by its structures
 * @param law whether that is the name of a law instead
 */
public record ClaimName(Kind kind, String functor, String function, boolean law) {
  /** A claim about a function. */
  public ClaimName(Kind kind, String functor, String function) {
    this(kind, functor, function, false);
  }

  /** The name of a contract's or a law's theorem. */
  public static ClaimName of(BoundContract contract) {
    return new ClaimName(Kind.THEOREM, "", contract.name(), contract.contract().isLaw());
  }

  /**
   * A contract's theorem, that its call returns, what holds if it does, or the obligations of its
   * {@code DECREASES}.
   */
  public enum Kind {
    THEOREM,
    RETURNS,
    PARTIAL,
    TERMINATION
  }

  /** The name of the theorem that a result is about. */
  public static ClaimName of(Event.Contract result) {
    return new ClaimName(Kind.THEOREM, "", result.function(), result.law());
  }

  /** What {@code :status} calls a lemma of the user's whose name is also one of ours. */
  public static String ofLemma(String name) {
    return "your lemma " + name;
  }

  /** The function whose contract would have a theorem of this name. */
  public static Optional<String> functionOf(String theorem) {
    return Stream.of(Kind.THEOREM, Kind.RETURNS, Kind.PARTIAL)
        .map(kind -> new ClaimName(kind, "", "").label())
        .filter(suffix -> theorem.endsWith(suffix) && theorem.length() > suffix.length())
        .map(suffix -> theorem.substring(0, theorem.length() - suffix.length()))
        .findFirst();
  }

  /** The same claim, with its functor in the function's name. */
  public ClaimName qualified() {
    return functor.isEmpty() ? this : new ClaimName(kind, "", functor + "." + function, law);
  }

  /** What {@code :status} calls it. */
  public String label() {
    return switch (kind) {
      case THEOREM -> law ? function : function + "_THM";
      case RETURNS -> function + "_RETURNS";
      case PARTIAL -> function + "_PARTIAL";
      case TERMINATION -> "termination of " + function;
    };
  }

  /** What a message calls the contract or the law. */
  public String owner() {
    return (law ? "the law " : "the contract of ") + function;
  }

  /** What to write after {@code :prove}. */
  public String argument() {
    return kind == Kind.TERMINATION ? qualified().function : qualified().label();
  }
}
