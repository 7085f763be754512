package smltocoq.coq;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A subprocess that can be interrupted and that never outlives this one.
 *
 * <p>Java cannot send SIGINT, and runs no code when it is killed. So a small shell stands guard: it
 * interrupts the child for each line that it reads from us, and kills it when that pipe closes.
 */
final class Child implements AutoCloseable {
  private static final String GUARD =
      "trap '' INT HUP QUIT TERM; while read -r line; do kill -INT $1; done; kill -KILL $1";

  private final Process process;
  private final Process guard;

  private Child(Process process, Process guard) {
    this.process = process;
    this.guard = guard;
  }

  /** Starts a command whose standard error is merged into its standard output. */
  static Child start(List<String> command, Path folder, Map<String, String> environment)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(detached(command, environment))
            .directory(folder.toAbsolutePath().toFile())
            .redirectErrorStream(true);
    if (!environment.equals(System.getenv())) {
      builder.environment().clear();
      builder.environment().putAll(environment);
    }
    Process process = builder.start();
    try {
      List<String> watch = List.of("/bin/sh", "-c", GUARD, "guard", Long.toString(process.pid()));
      Process guard =
          new ProcessBuilder(detached(watch, environment))
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      // Once the child has gone, its process id may be given to a stranger.
      var unused = process.onExit().thenRun(guard::destroyForcibly);
      return new Child(process, guard);
    } catch (IOException failure) {
      process.destroyForcibly();
      throw failure;
    }
  }

  /** Keeps a terminal's Ctrl-C, which goes to its whole process group, away from the command. */
  private static List<String> detached(List<String> command, Map<String, String> environment) {
    List<String> whole = new ArrayList<>();
    Installation.program("setsid", environment).ifPresent(setsid -> whole.add(setsid.toString()));
    whole.addAll(command);
    return whole;
  }

  OutputStream input() {
    return process.getOutputStream();
  }

  InputStream output() {
    return process.getInputStream();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  long pid() {
    return process.pid();
  }

  /** What it and its own children have used; zero where the system does not say. */
  Duration processorTime() {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants())
        .map(each -> each.info().totalCpuDuration().orElse(Duration.ZERO))
        .reduce(Duration.ZERO, Duration::plus);
  }

  /** Waits for the child to end. */
  int exitCode() {
    return process.onExit().join().exitValue();
  }

  void interrupt() {
    try {
      guard.getOutputStream().write("\n".getBytes(US_ASCII));
      guard.getOutputStream().flush();
    } catch (IOException guardGone) {
      close();
    }
  }

  @Override
  public void close() {
    // Process.destroy would also close the pipes, and so wait for a thread that is writing to one.
    process.toHandle().destroyForcibly();
    process.onExit().join();
    guard.destroyForcibly();
  }
}
