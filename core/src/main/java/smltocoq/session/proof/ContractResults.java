package smltocoq.session.proof;

import smltocoq.session.Code;
import smltocoq.session.Event;
import smltocoq.session.Event.Contract.Result;
import smltocoq.session.Standing;
import smltocoq.session.StandingCause;
import smltocoq.session.contracts.TestResult;
import smltocoq.session.document.ClaimName;

/** Words what has become of a contract, from its theorem's standing and its test. */
public final class ContractResults {
  /** The test of a contract that was not tested just now. */
  public static final TestResult NO_TEST =
      new TestResult(TestResult.Verdict.UNTESTED, "not proved", "");

  private ContractResults() {}

  /** It is proved only if its theorem is plainly so. */
  public static Event.Contract of(ClaimName name, StandingCause standing, TestResult test) {
    return named(name, of(name.function(), standing, test));
  }

  private static Event.Contract named(ClaimName name, Event.Contract result) {
    return new Event.Contract(
        result.function(),
        result.result(),
        result.detail(),
        result.counterexample(),
        result.partial(),
        name.law());
  }

  private static Event.Contract of(String function, StandingCause standing, TestResult test) {
    if (test.verdict() == TestResult.Verdict.REFUTED) {
      return new Event.Contract(
          function, Result.REFUTED, test.detail(), Code.sml(test.counterexample()));
    } else if (standing instanceof StandingCause.Counterexample refuted) {
      return new Event.Contract(function, Result.REFUTED, "", Code.sml(refuted.sml()));
    } else if (standing instanceof StandingCause.HoldsIfReturns partial) {
      String rest =
          partial.stated()
              ? ":prove %s to show that it does"
              : ":explain %s says why no more can be stated";
      return new Event.Contract(
          function,
          Result.OPEN,
          "holds whenever it returns; " + rest.formatted(function),
          Code.sml(""),
          true);
    } else if (standing instanceof StandingCause.ProofInFunctor) {
      return new Event.Contract(function, Result.PROVED, standing.detail(), Code.sml(""));
    } else if (!(standing instanceof StandingCause.Proof proof)) {
      return open(function, test.detail());
    } else if (proof.standing() != Standing.PROVED) {
      return open(
          function, "its proof rests on the admitted " + String.join(", ", proof.restsOn()));
    } else {
      // A contract that hardly applies is easy to prove, and the user should know.
      String warning = test.warning().isEmpty() ? "" : "; " + test.warning();
      String how = proof.automatic() ? "by sml_auto" : "by hand";
      return new Event.Contract(function, Result.PROVED, how + warning, Code.sml(""));
    }
  }

  /** For what is about a function whose name has come to mean another. */
  public static Event.Contract replaced(ClaimName name) {
    String subject = name.law() ? "function" : name.function();
    return named(
        name,
        open(
            name.function(),
            "it is about an earlier " + subject + ", which another declaration hides"));
  }

  private static Event.Contract open(String function, String detail) {
    return new Event.Contract(function, Result.OPEN, detail, Code.sml(""));
  }
}
