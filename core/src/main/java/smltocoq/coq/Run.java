package smltocoq.coq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A program that has run to its end.
 *
 * @param output its standard output and standard error together
 */
record Run(List<String> command, int exitCode, String output) {
  private static final int CANNOT_START = 127;
  private static final int REPORTED_CHARS = 2000;

  /** Runs a command in the working folder, with a short text as its standard input. */
  static Run of(List<String> command, String input, Map<String, String> environment) {
    return in(Path.of(""), command, input, environment);
  }

  static Run in(Path folder, List<String> command, String input, Map<String, String> environment) {
    try (Child child = Child.start(command, folder, environment)) {
      feed(child, input);
      String output = new String(child.output().readAllBytes(), UTF_8);
      return new Run(command, child.exitCode(), output);
    } catch (IOException failure) {
      return new Run(command, CANNOT_START, String.valueOf(failure.getMessage()));
    }
  }

  boolean succeeded() {
    return exitCode == 0;
  }

  /** Names the program, and gives its exit code and the end of what it printed. */
  String failure() {
    String end = output.substring(Math.max(0, output.length() - REPORTED_CHARS)).strip();
    return "%s failed with exit code %d%s"
        .formatted(command.get(0), exitCode, end.isEmpty() ? " and no message" : ":\n" + end);
  }

  private static void feed(Child child, String input) {
    try (var pipe = child.input()) {
      pipe.write(input.getBytes(UTF_8));
    } catch (IOException ended) {
      // Its exit code and its output say why.
    }
  }
}
