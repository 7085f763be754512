package smltocoq.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import smltocoq.session.BatchRun;
import smltocoq.session.Options;
import smltocoq.source.Source;

/**
 * A mutated program is translated or gets a located error, and never a crash or a hang. {@code
 * -Dfuzz.seed} and {@code -Dfuzz.programs} make a longer run.
 */
class FuzzTest {
  private static final Path CORPUS = Path.of("src/test/resources/smltocoq/corpus");
  private static final Duration HANG = Duration.ofMinutes(1);

  @Test
  void survivesMutatedPrograms() throws IOException {
    Mutator mutator = new Mutator(Long.getLong("fuzz.seed", 1), corpus());
    int count = Integer.getInteger("fuzz.programs", 1_500);
    Options options = Options.defaults().withEvaluation(false);
    SoftAssertions faults = new SoftAssertions();
    int accepted = 0;
    for (int i = 0; i < count; i++) {
      String program = mutator.next();
      BatchRun result =
          assertTimeoutPreemptively(
              HANG, () -> BatchRun.of(new Source("t.sml", program), options), program);
      faults.assertThat(result.log().bugs()).as(program).isEmpty();
      faults.assertThat(result.messages()).as(program).doesNotContain("java.");
      if (result.outcome().accepted()) {
        accepted++;
      } else {
        faults.assertThat(result.messages()).as(program).containsPattern("t.sml:\\d+:\\d+: error");
      }
    }
    faults.assertAll();
    assertThat(accepted).as("mutants that reach every pass").isBetween(count / 20, count / 2);
  }

  private static List<String> corpus() throws IOException {
    List<String> programs = new ArrayList<>();
    try (Stream<Path> files = Files.walk(CORPUS)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".sml")).sorted().toList()) {
        programs.add(Files.readString(file));
      }
    }
    return programs;
  }
}
