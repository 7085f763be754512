package smltocoq.basis.system;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import smltocoq.basis.io.SystemError;
import smltocoq.basis.io.TextIoUnit;
import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Exit;
import smltocoq.eval.runtime.Halt;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.Raised;
import smltocoq.eval.runtime.RuntimeValues;

/**
 * {@code OS.Process}. A status is an exit code. A program that may open no file starts no process
 * either, and sees an empty environment.
 */
public final class ProcessUnit implements BasisUnit {
  private static final String NO_PROCESSES =
      "a program may start no process under translate and check";
  private static final long SUCCESS = 0;

  private final Deque<Object> exitActions = new ArrayDeque<>();

  @Override
  public String specs() {
    return """
        eqtype status
        val success : status
        val failure : status
        val isSuccess : status -> bool
        val system : string -> status
        val atExit : (unit -> unit) -> unit
        val exit : status -> 'a
        val terminate : status -> 'a
        val getEnv : string -> string option
        val sleep : Time.time -> unit
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "success" -> SUCCESS;
      case "failure" -> 1L;
      case "isSuccess" -> Primitive.unary((Long status) -> status == SUCCESS);
      case "system" -> Primitive.unary(ProcessUnit::system);
      case "atExit" -> Primitive.unary(this::atExit);
      case "exit", "terminate" ->
          Primitive.unary((Machine m, Long status) -> exit(m, status, name.equals("exit")));
      case "getEnv" -> Primitive.unary(ProcessUnit::getEnv);
      case "sleep" -> Primitive.unary(ProcessUnit::sleep);
      default -> throw BasisUnit.unknown(name);
    };
  }

  /** Runs what {@code atExit} was given, the latest first. Their exceptions are ignored. */
  public void finish(Machine machine) {
    List<Object> actions = List.copyOf(exitActions);
    exitActions.clear();
    for (Object action : actions) {
      try {
        machine.apply(action, RuntimeValues.UNIT);
      } catch (Raised | Exit ignored) {
        // The Basis goes on to the next action.
      }
    }
  }

  private Object atExit(Machine machine, Object action) {
    if (!machine.isTrial()) {
      exitActions.push(action);
    }
    return RuntimeValues.UNIT;
  }

  private Object exit(Machine machine, long status, boolean finishes) {
    forbidInTrial(machine);
    if (finishes) {
      finish(machine);
    }
    throw new Exit(status == SUCCESS);
  }

  private static Object getEnv(Machine machine, String name) {
    forbidInTrial(machine);
    String value =
        machine.policy().folder() == null ? null : System.getenv(TextIoUnit.fileName(name));
    return RuntimeValues.option(
        value == null
            ? null
            : new String(value.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
  }

  private static Object sleep(Machine machine, Object time) {
    TimeUnit.forbidClockInTrial(machine);
    long nanos = Ints.clamped(Ints.quot(time, 1000L)) * 1_000_000L;
    long start = System.nanoTime();
    while (System.nanoTime() - start < nanos) {
      ShellCommand.pause(machine);
    }
    return RuntimeValues.UNIT;
  }

  private static Object system(Machine machine, String command) {
    forbidInTrial(machine);
    Path folder = machine.policy().folder();
    if (folder == null) {
      throw new Raised(SystemError.exception(NO_PROCESSES));
    }
    try {
      return (long) ShellCommand.run(machine, TextIoUnit.fileName(command), folder);
    } catch (IOException failure) {
      throw new Raised(SystemError.exception(failure));
    }
  }

  private static void forbidInTrial(Machine machine) {
    if (machine.isTrial()) {
      throw new Halt("it uses OS.Process", "");
    }
  }
}
