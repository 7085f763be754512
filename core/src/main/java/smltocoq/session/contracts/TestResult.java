package smltocoq.session.contracts;

/**
 * What a search for a counterexample found.
 *
 * @param detail what the call did wrong, or else how the contract was tested
 * @param counterexample a call in SML; empty unless the contract is refuted
 * @param passed how many inputs met REQUIRES and ENSURES, if none broke the contract
 * @param warning that few inputs met REQUIRES; otherwise empty
 * @param caveat what a proof leaves out where ints have 63 bits; empty if none can overflow
 * @param step what {@code :step} needs to show the counterexample; empty if there is none
 */
public record TestResult(
    Verdict verdict,
    String detail,
    String counterexample,
    int passed,
    String warning,
    String caveat,
    String step) {
  /** What a proof about Coq's unbounded ints says of SML/NJ's. */
  public static final String NO_OVERFLOW = "it assumes that no int overflows";

  public TestResult(
      Verdict verdict,
      String detail,
      String counterexample,
      int passed,
      String warning,
      String caveat) {
    this(verdict, detail, counterexample, passed, warning, caveat, "");
  }

  public TestResult(
      Verdict verdict, String detail, String counterexample, int passed, String warning) {
    this(verdict, detail, counterexample, passed, warning, "");
  }

  public TestResult(Verdict verdict, String detail, String counterexample) {
    this(verdict, detail, counterexample, 0, "");
  }

  public TestResult withStep(String argument) {
    return new TestResult(verdict, detail, counterexample, passed, warning, caveat, argument);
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
