package smltocoq.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs scripts in a scratch folder, as a user would, with {@code smltocoq} on the path. */
record Shell(Path folder) {
  private static final int PATIENCE_MINUTES = 8;

  /** Runs a bash script, whose {@code $1}, {@code $2} and so on are the arguments. */
  Result run(String script, Object... arguments) {
    ProcessBuilder builder = new ProcessBuilder("bash", "-c", script, "bash");
    List.of(arguments).forEach(argument -> builder.command().add(argument.toString()));
    builder.environment().put("XDG_STATE_HOME", folder.resolve("state").toString());
    builder
        .environment()
        .merge("PATH", Distribution.LAUNCHER.getParent().toString(), (old, own) -> own + ":" + old);
    try {
      Path out = Files.createTempFile(folder, ".out", "");
      Path err = Files.createTempFile(folder, ".err", "");
      builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
      Process process = builder.start();
      process.getOutputStream().close();
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        throw new AssertionError("still running: " + script + "\n" + text(err));
      }
      return new Result(process.exitValue(), text(out), text(err));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }

  /** The standard output of a script that must succeed. */
  String output(String script, Object... arguments) {
    Result result = run(script, arguments);
    if (result.exitCode() != 0) {
      throw new AssertionError(script + " gave " + result);
    }
    return result.out();
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
