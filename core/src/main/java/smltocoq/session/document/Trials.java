package smltocoq.session.document;

import smltocoq.session.Event.Contract.Search;
import smltocoq.session.contracts.TestResult;

/**
 * What testing a claim and searching for its proof have come to.
 *
 * @param deep whether the search was as long as it gets
 */
public record Trials(TestResult test, Search search, boolean deep) {
  public static final Trials NONE =
      new Trials(new TestResult(TestResult.Verdict.UNTESTED, "not proved", ""), Search.NONE, false);

  public Trials with(TestResult newTest) {
    return new Trials(newTest, search, deep);
  }
}
