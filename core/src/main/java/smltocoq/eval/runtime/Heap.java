package smltocoq.eval.runtime;

/** Watches how much of the JVM's heap is in use. */
final class Heap {
  private Heap() {}

  /** Whether live data exceeds the limit. It collects garbage only when that is likely. */
  static boolean isOverLimit() {
    long limit = limit();
    if (used() < limit + limit / 2) {
      return false;
    }
    System.gc();
    return used() > limit;
  }

  /** In bytes; less than the stated limit where the JVM has a small heap. */
  static long limit() {
    return Math.min(
        EvaluationLimits.MEMORY_MEGABYTES * EvaluationLimits.MEGABYTE,
        Runtime.getRuntime().maxMemory() / 2);
  }

  private static long used() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory();
  }
}
