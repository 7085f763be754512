package smltocoq.coq;

import java.time.Duration;
import java.util.function.Supplier;

/**
 * Tells when Coq has had its time for one sentence. Only processor time counts, so a busy machine
 * changes no answer. A Coq that gets none for as long as the limit has had its time too, which also
 * covers a system that does not report processor time.
 */
final class Labour {
  /** Asking for the processor time costs more than most sentences do, so it is done this seldom. */
  private static final Duration INTERVAL = Duration.ofMillis(100);

  private final Duration limit;
  private final Supplier<Duration> processorTime;
  private long asked = System.nanoTime();
  private long advanced = asked;
  private Duration seen = Duration.ZERO;
  private Duration used = Duration.ZERO;
  private boolean started;

  /** Starts now. {@code processorTime} gives all that the process has used. */
  Labour(Duration limit, Supplier<Duration> processorTime) {
    this.limit = limit;
    this.processorTime = processorTime;
  }

  boolean isOver() {
    long now = System.nanoTime();
    if (now - asked < INTERVAL.toNanos()) {
      return false;
    }
    asked = now;
    Duration total = processorTime.get();
    if (total.compareTo(seen) > 0) {
      // The first reading also holds all that came before the sentence.
      used = started ? used.plus(total.minus(seen)) : used;
      advanced = now;
    }
    started = true;
    seen = total;
    return used.compareTo(limit) > 0 || Duration.ofNanos(now - advanced).compareTo(limit) > 0;
  }
}
