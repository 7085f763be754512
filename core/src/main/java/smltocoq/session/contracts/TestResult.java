package smltocoq.session.contracts;

/**
 * What a search for a counterexample found.
 *
 * @param detail what the call did wrong, or else how the contract was tested
 * @param counterexample a call in SML; empty unless the contract is refuted
 * @param passed how many inputs met REQUIRES and ENSURES, if none broke the contract
 * @param warning that few inputs met REQUIRES; otherwise empty
 */
public record TestResult(
    Verdict verdict, String detail, String counterexample, int passed, String warning) {
  public TestResult(Verdict verdict, String detail, String counterexample) {
    this(verdict, detail, counterexample, 0, "");
  }

  /** The kind of result. */
  public enum Verdict {
    REFUTED,
    PASSED,
    /** Nothing failed, but hardly any input met REQUIRES. */
    VACUOUS,
    /** No inputs can be made, or no call can be tried. */
    UNTESTED
  }
}
