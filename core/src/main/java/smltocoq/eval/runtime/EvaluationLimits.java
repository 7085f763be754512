package smltocoq.eval.runtime;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;

/** What one top-level declaration may use, and the refusal when it wants more. */
public final class EvaluationLimits {
  /** Calls that wait for a result. */
  public static final int DEPTH = 2_500_000;

  /** Calls that wait inside a Basis function, such as {@code map}; these use the JVM's stack. */
  public static final int BASIS_DEPTH = 100_000;

  public static final int MEMORY_MEGABYTES = 512;
  public static final int OUTPUT_MEGABYTES = 8;
  public static final int FILE_MEGABYTES = 256;
  public static final int INT_BITS = 1 << 22;

  static final long MEGABYTE = 1 << 20;

  private static final String BASE_CASE = "does every recursive call get closer to a base case?";
  private static final String ENDLESS = "does the loop or recursion ever end?";

  private EvaluationLimits() {}

  static Halt tooDeep() {
    return new Halt("recursion is more than " + grouped(DEPTH) + " calls deep", BASE_CASE);
  }

  static Halt tooDeepInBasis() {
    return new Halt(
        "recursion through Basis functions is more than " + grouped(BASIS_DEPTH) + " calls deep",
        BASE_CASE);
  }

  public static Halt stackExhausted() {
    return new Halt("evaluation is nested too deeply for the stack", BASE_CASE);
  }

  public static Halt tooMuchMemory() {
    return new Halt(
        "the program holds more than " + Heap.limit() / MEGABYTE + " MB of data", ENDLESS);
  }

  static Halt tooMuchOutput(int megabytes) {
    return new Halt("this declaration wrote more than " + megabytes + " MB", ENDLESS);
  }

  /** The refusal of an int of more than {@link #INT_BITS} bits. */
  public static Halt intTooLarge() {
    return new Halt("an int has grown beyond " + grouped(INT_BITS) + " bits", ENDLESS);
  }

  static Halt tooLong(Duration timeout) {
    String seconds = BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
    return new Halt(
        "evaluation did not finish within " + seconds + " s",
        "if the program does end, raise --timeout; translate --no-eval skips evaluation");
  }

  /** A count with commas between the thousands. */
  public static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
