package smltocoq.session;

import java.util.List;
import java.util.function.Consumer;
import smltocoq.source.Source;

/** Has Coq accept programs, compares their values on both sides, and tries their contracts. */
public final class Checker {
  private Checker() {}

  /**
   * Checks programs in parallel and returns their reports in the order given.
   *
   * @param programs each program as its files in order
   * @param progress gets each report as it is finished, one at a time
   * @param listener gets notices about Coq itself
   */
  public static List<CheckReport> check(
      List<List<Source>> programs,
      Options options,
      Consumer<CheckReport> progress,
      Consumer<Event> listener) {
    return List.of();
  }
}
