package smltocoq.generator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs many SML programs in one Poly/ML process, each in a name space of its own. */
public final class PolyMl {
  /** How a run ended. */
  public enum Status {
    FINISHED,
    REJECTED,
    RAISED,
    TIMED_OUT
  }

  /** What a program printed, and the compiler's errors or the uncaught exception. */
  public record Outcome(Status status, String output, String problem) {}

  static final String ABSENCE = "The comparison with Poly/ML was left out: there is no poly.";

  private PolyMl() {}

  public static boolean isInstalled() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "poly")));
  }

  /** Marks the test as left out on a system without Poly/ML, such as Debian 13. */
  public static void assumeInstalled() {
    if (!isInstalled()) {
      abort(ABSENCE);
    }
  }

  /** The outcomes of the programs' printing texts. */
  public static List<Outcome> observe(List<Program> programs) {
    return run(programs.stream().map(Program::printingText).toList());
  }

  /** One outcome for each text, in order. Only what goes through {@code print} is kept. */
  public static List<Outcome> run(List<String> texts) {
    assumeInstalled();
    try {
      Path folder = Files.createTempDirectory("polyml");
      try {
        return runIn(folder, texts);
      } finally {
        try (Stream<Path> files = Files.list(folder)) {
          for (Path file : files.toList()) {
            Files.delete(file);
          }
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while Poly/ML ran", e);
    }
  }

  private static List<Outcome> runIn(Path folder, List<String> texts)
      throws IOException, InterruptedException {
    for (int i = 0; i < texts.size(); i++) {
      Files.writeString(folder.resolve(i + ".sml"), texts.get(i), ISO_8859_1);
    }
    try (InputStream driver = PolyMl.class.getResourceAsStream("oracle.sml")) {
      Files.writeString(
          folder.resolve("oracle.sml"),
          new String(driver.readAllBytes(), ISO_8859_1)
              + "val () = Oracle.runAll "
              + texts.size()
              + ";\n",
          ISO_8859_1);
    }
    Path log = folder.resolve("log");
    Process poly =
        new ProcessBuilder("poly", "--maxheap", "1000", "--script", "oracle.sml")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      poly.getOutputStream().close();
      if (!poly.waitFor(60L + texts.size(), TimeUnit.SECONDS) || poly.exitValue() != 0) {
        throw new IllegalStateException(
            "Poly/ML did not finish: " + Files.readString(log, ISO_8859_1));
      }
    } finally {
      poly.destroyForcibly();
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      String[] verdict = Files.readString(folder.resolve(i + ".status"), ISO_8859_1).split("\n", 2);
      outcomes.add(
          new Outcome(
              Status.valueOf(verdict[0]),
              Files.readString(folder.resolve(i + ".out"), ISO_8859_1),
              verdict[1]));
    }
    return outcomes;
  }
}
