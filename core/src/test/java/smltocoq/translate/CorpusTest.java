package smltocoq.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import smltocoq.session.LiveCoq;
import smltocoq.translate.state.Finding;

/**
 * Whole programs, in which each {@code case_N} is true. Coq must compute that with no axiom and no
 * warning, have an eliminator for each function on the {@code induction:} line, and accept the
 * proofs beside it.
 */
class CorpusTest {
  private static final Pattern CASE = Pattern.compile("val (case_\\d+)");
  private static final Pattern INDUCTION = Pattern.compile("\\(\\* induction: (.*) \\*\\)");

  @TestFactory
  Stream<DynamicTest> acceptancePrograms() throws IOException {
    return tests("corpus");
  }

  @TestFactory
  Stream<DynamicTest> programsThatCoqCouldMisread() throws IOException {
    return tests("translate/traps");
  }

  private static Stream<DynamicTest> tests(String folder) throws IOException {
    return Samples.programs(folder).stream()
        .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)));
  }

  private static void check(Path file) throws IOException {
    String sml = Files.readString(file);
    assertThat(Samples.findings(sml, Finding.Refused.class)).isEmpty();
    List<String> cases = CASE.matcher(sml).results().map(found -> found.group(1)).toList();
    assertThat(cases).isNotEmpty();
    StringBuilder coq = new StringBuilder(Samples.gallina(sml));
    LiveCoq.assertQuiet(coq.toString());
    coq.append("Definition all_cases := ").append(String.join(" && ", cases)).append(".\n");
    cases.forEach(name -> coq.append("Goal " + name + " = true. vm_compute. reflexivity. Qed.\n"));
    INDUCTION
        .matcher(sml)
        .results()
        .flatMap(found -> Arrays.stream(found.group(1).split(" ")))
        .forEach(name -> coq.append("Check @" + name + "_elim.\n"));
    Path proofs = Samples.beside(file, ".proof.v");
    coq.append(Files.exists(proofs) ? Files.readString(proofs) : "");
    LiveCoq.assertAccepts(coq.toString());
    assertThat(LiveCoq.admitted(coq.toString(), "all_cases")).isEmpty();
  }
}
