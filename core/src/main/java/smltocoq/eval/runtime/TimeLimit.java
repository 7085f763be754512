package smltocoq.eval.runtime;

import java.time.Duration;

/** A limit on several evaluations together. Parsing and checking in between use none of it. */
public final class TimeLimit {
  private final Duration limit;
  private long spent;
  private long resumed;

  TimeLimit(Duration limit) {
    this.limit = limit;
  }

  public void resume() {
    resumed = System.nanoTime();
  }

  public void pause() {
    spent += System.nanoTime() - resumed;
  }

  /** The time that is left while it is paused. */
  public Duration remaining() {
    return limit.minusNanos(spent);
  }

  void check(long now) {
    if (Duration.ofNanos(spent + now - resumed).compareTo(limit) > 0) {
      throw EvaluationLimits.tooLong(limit);
    }
  }
}
