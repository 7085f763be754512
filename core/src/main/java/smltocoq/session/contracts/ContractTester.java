package smltocoq.session.contracts;

import java.util.function.BooleanSupplier;
import smltocoq.eval.BoundContract;
import smltocoq.eval.Evaluator;
import smltocoq.parse.Fixities;

/** Searches for a counterexample to a contract. */
public final class ContractTester {
  private ContractTester() {}

  public static TestResult test(
      Evaluator evaluator,
      BoundContract contract,
      Fixities fixities,
      Effort effort,
      BooleanSupplier cancelled) {
    return new TestResult(TestResult.Verdict.UNTESTED, "not tested", "");
  }
}
