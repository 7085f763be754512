package smltocoq.session.contracts;

/** What became of one input. */
sealed interface Finding {
  /** The input does not meet REQUIRES. */
  record Unmet() implements Finding {}

  /** The contract holds for the input. */
  record Held() implements Finding {}

  /** The input is a counterexample. */
  record Broken(String detail) implements Finding {}

  /** The call or a condition was stopped, with at most so many calls waiting at once. */
  record Unfinished(String culprit, int deepest) implements Finding {}

  /** The input cannot be tried. */
  record Skipped(String reason) implements Finding {}
}
