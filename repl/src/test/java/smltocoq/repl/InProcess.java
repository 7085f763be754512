package smltocoq.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;

/** Runs command lines in this JVM, each with the same standard input. */
final class InProcess {
  private final byte[] input;
  private final Map<String, String> environment;

  InProcess(String input) {
    this(input.getBytes(UTF_8), System.getenv());
  }

  InProcess(byte[] input, Map<String, String> environment) {
    this.input = input.clone();
    this.environment = environment;
  }

  Result run(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host host =
        new Host(
            new ByteArrayInputStream(input),
            new TextStream(out, failure -> {}),
            new TextStream(err, failure -> {}),
            environment,
            false);
    int exitCode = Main.run(List.of(arguments), host);
    return new Result(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }
}
