package smltocoq.session.contracts;

/** What a search for a counterexample found. */
public record TestResult(Verdict verdict, String detail, String counterexample) {
  /** How the search ended. */
  public enum Verdict {
    REFUTED,
    PASSED,
    VACUOUS,
    UNTESTED
  }
}
