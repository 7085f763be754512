package smltocoq.induction.refuting;

import java.util.List;
import java.util.Optional;

/** What testing says of a goal. Code in a sentence stands in backquotes. */
public sealed interface Finding {
  /**
   * Values for which Coq has computed that the conclusion is false.
   *
   * @param values a line such as {@code a = [1; 2]} for each variable
   * @param conclusion as Coq shows it
   * @param reasons what the parts of the conclusion come to
   * @param unsure the hypotheses that held as far as they were tried, but that Coq cannot compute
   *     in full; if there are none, the goal is surely false
   */
  record Counterexample(
      List<String> values, Optional<String> conclusion, List<String> reasons, List<String> unsure)
      implements Finding {}

  /**
   * No counterexample.
   *
   * @param tests the cases that met the hypotheses and the conclusion
   * @param undecided those that met the hypotheses, but where Coq could not tell
   * @param cut whether some cases took too long
   */
  record Passed(int tests, int undecided, boolean cut) implements Finding {}

  /** The reason completes "it cannot be tested, since". */
  record Untestable(String reason) implements Finding {}
}
