package smltocoq.session.contracts;

/** What became of one input. */
sealed interface InputVerdict {
  /** The input does not meet REQUIRES. */
  record Unmet() implements InputVerdict {}

  /** The contract holds for the input. */
  record Held() implements InputVerdict {}

  /** The input is a counterexample. */
  record Broken(String detail) implements InputVerdict {}

  /** The call or a condition was stopped, with at most so many calls waiting at once. */
  record Unfinished(String culprit, int deepest) implements InputVerdict {}

  /**
   * An int outgrew SML/NJ's 63 bits. The theorem is about unbounded ints, so that refutes nothing.
   */
  record Overflowed() implements InputVerdict {}

  /** The input cannot be tried. */
  record Skipped(String reason) implements InputVerdict {}
}
