package smltocoq.session.document;

import smltocoq.session.Event.Contract.Search;
import smltocoq.session.contracts.TestResult;

/**
 * What testing a claim and searching for its proof have come to.
 *
 * @param deep whether the search was as long as it gets
 * @param time when the search ended, by the clock that orders inputs
 */
public record Trials(TestResult test, Search search, boolean deep, long time) {
  public static final Trials NONE =
      new Trials(
          new TestResult(TestResult.Verdict.UNTESTED, "not proved", ""), Search.NONE, false, 0);

  public Trials with(TestResult newTest) {
    return new Trials(newTest, search, deep, time);
  }
}
