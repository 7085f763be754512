package smltocoq.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What each release stored, and a program written against it, still work. Its notebooks and lessons
 * run in {@code test_released.py}.
 */
class ReleasedIT {
  private static final Path RELEASES = Path.of("src/test/resources/released").toAbsolutePath();

  @TempDir private Path folder;

  static List<Path> releases() throws IOException {
    try (Stream<Path> releases = Files.list(RELEASES)) {
      return releases.toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aProgramWrittenAgainstItsApiResumesItsJournal(Path release) {
    String script = "cp \"$1/journal.jsonl\" . && java -cp \"$2/*\" \"$1/Client.java\" .";
    assertThat(new Shell(folder).output(script, release, Distribution.LIBRARIES))
        .isEqualTo("the API and the journal hold\n");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsSavedSmlChecks(Path release) {
    assertThat(new Shell(folder).output("smltocoq check --strict \"$1/work.sml\"", release))
        .contains("work.sml: ok");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsSavedCoqCompilesAndLoads(Path release) {
    String script =
        """
        set -e
        cp "$1/work.v" .
        eval "coqc $(smltocoq coq-flags) work.v"
        echo ':coq Check power_pow. Compute power (2, 10).' | smltocoq work.v
        """;
    assertThat(new Shell(folder).output(script, release)).contains("power_pow", "= 1024");
  }
}
