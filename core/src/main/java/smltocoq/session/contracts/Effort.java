package smltocoq.session.contracts;

/** How long to search. The budgets count work, not time, so a search always ends the same way. */
public enum Effort {
  /** For each contract as it is declared. */
  QUICK(1_500, 10, 3_000_000, 20_000),
  /** For {@code :test}. */
  THOROUGH(60_000, 20, 100_000_000, 80_000);

  /** How much longer than the usual allowance a call must run before it counts as a loop. */
  private static final int PATIENCE = 250;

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

  long stepsForLoop() {
    return stepsPerInput * PATIENCE;
  }
}
