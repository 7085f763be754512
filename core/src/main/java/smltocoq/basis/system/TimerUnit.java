package smltocoq.basis.system;

import java.lang.management.ManagementFactory;
import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/**
 * {@code Timer}. A timer is the reading of its clock when it started. Processor time is that of the
 * evaluator's thread, and all of it counts as the user's.
 */
public final class TimerUnit implements BasisUnit {
  private static final long NANOS_IN_MICROSECOND = 1000;

  @Override
  public String specs() {
    return """
        type cpu_timer
        type real_timer
        val startCPUTimer : unit -> cpu_timer
        val checkCPUTimes : cpu_timer ->
          {nongc : {usr : Time.time, sys : Time.time}, gc : {usr : Time.time, sys : Time.time}}
        val checkCPUTimer : cpu_timer -> {usr : Time.time, sys : Time.time}
        val checkGCTime : cpu_timer -> Time.time
        val totalCPUTimer : unit -> cpu_timer
        val startRealTimer : unit -> real_timer
        val checkRealTimer : real_timer -> Time.time
        val totalRealTimer : unit -> real_timer
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "startCPUTimer" -> Primitive.unary((m, unit) -> processor(m));
      case "totalCPUTimer", "checkGCTime" -> Primitive.unary(any -> 0L);
      case "checkCPUTimer" -> Primitive.unary(TimerUnit::spent);
      case "checkCPUTimes" ->
          Primitive.unary(
              (Machine m, Long start) ->
                  RuntimeValues.tuple(RuntimeValues.tuple(0L, 0L), spent(m, start)));
      case "startRealTimer" -> Primitive.unary((m, unit) -> real(m));
      case "totalRealTimer" ->
          Primitive.unary(
              (m, unit) -> real(m) - ManagementFactory.getRuntimeMXBean().getUptime() * 1000);
      case "checkRealTimer" -> Primitive.unary((Machine m, Long start) -> real(m) - start);
      default -> throw BasisUnit.unknown(name);
    };
  }

  /** The record with the fields sys and usr. */
  private static Object spent(Machine machine, long start) {
    return RuntimeValues.tuple(0L, processor(machine) - start);
  }

  private static long processor(Machine machine) {
    TimeUnit.forbidClockInTrial(machine);
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / NANOS_IN_MICROSECOND;
  }

  private static long real(Machine machine) {
    TimeUnit.forbidClockInTrial(machine);
    return Math.floorDiv(System.nanoTime(), NANOS_IN_MICROSECOND);
  }
}
