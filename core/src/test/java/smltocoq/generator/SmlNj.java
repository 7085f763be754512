package smltocoq.generator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs a program in SML/NJ. */
public final class SmlNj {
  private SmlNj() {}

  /** All that SML/NJ prints. The test is left out on a system that has no {@code sml}. */
  public static String run(Path folder, String program) throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(place -> Files.isExecutable(Path.of(place, "sml"))));
    Path script = Files.writeString(folder.resolve("program.sml"), program, ISO_8859_1);
    Path output = folder.resolve("output.txt");
    Process sml =
        new ProcessBuilder("sml", script.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      sml.getOutputStream().close();
      assertThat(sml.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      sml.destroyForcibly();
    }
    return Files.readString(output, ISO_8859_1);
  }
}
