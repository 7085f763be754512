package smltocoq.eval;

import java.time.Duration;

/** A limit on several evaluations together. Parsing and checking in between use none of it. */
final class TimeLimit {
  private final Duration limit;
  private long spent;
  private long resumed;

  TimeLimit(Duration limit) {
    this.limit = limit;
  }

  void resume() {
    resumed = System.nanoTime();
  }

  void pause() {
    spent += System.nanoTime() - resumed;
  }

  void check(long now) {
    if (Duration.ofNanos(spent + now - resumed).compareTo(limit) > 0) {
      throw Limits.tooLong(limit);
    }
  }
}
