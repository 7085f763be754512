package smltocoq.session.contracts;

/** How long to search. The budgets count work, not time, so a search always ends the same way. */
public enum Effort {
  /** For each contract as it is declared. */
  QUICK(1_500, 10, 2_000_000, 20_000),
  /** For {@code :test}. */
  THOROUGH(60_000, 20, 50_000_000, 40_000);

  final int inputs;
  final int largestSize;
  final long steps;
  final long stepsPerInput;

  Effort(int inputs, int largestSize, long steps, long stepsPerInput) {
    this.inputs = inputs;
    this.largestSize = largestSize;
    this.steps = steps;
    this.stepsPerInput = stepsPerInput;
  }
}
