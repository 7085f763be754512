package smltocoq.repl;

import org.junit.jupiter.api.Test;

/** The lessons, of today and of each release, in a real Jupyter client. */
class LessonsIT extends KernelTests {
  @Test
  void eachRuns() {
    assertEnds("lessons", "OK");
  }

  @Test
  void eachReleasedOneRuns() {
    assertEnds("released", "OK");
  }

  /** Notebook 6 and 7 are never installed together, so one at least is skipped. */
  @Test
  void theFirstRunsInABrowser() {
    assertEnds("browser", "OK \\(skipped=[12]\\)");
  }
}
