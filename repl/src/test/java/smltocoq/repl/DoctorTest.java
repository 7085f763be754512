package smltocoq.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test breaks one part of the real Coq, with a script in front of it. */
class DoctorTest {
  private final Map<String, String> environment = new HashMap<>(System.getenv());

  @TempDir private Path folder;

  @Test
  void passesWhereEverythingWorks() {
    Result result = doctor();
    assertThat(result.exitCode()).as(result.toString()).isZero();
    assertThat(result.out()).contains("coq-lib    compiled in", "Sample     Coq accepts it");
    assertThat(result.out()).doesNotContain("left out", "untested");
  }

  @Test
  void namesACoqtopThatCrashes() throws IOException {
    before("coqtop", "echo 'libgmp.so.10: cannot open' >&2; exit 127");
    assertFails(folder + "/coqtop failed with exit code 127", "libgmp.so.10: cannot open");
  }

  @Test
  void namesACoqtopThatKnowsItsVersionAndNoMore() throws IOException {
    before("coqtop", "[ $1 = -print-version ] || { echo 'Fatal error: no prelude'; exit 3; }");
    assertFails(folder + "/coqtop failed with exit code 3", "Fatal error: no prelude");
  }

  @Test
  void namesACoqtopThatCrashesOnlyInASession() throws IOException {
    before("coqtop", "case $* in *-emacs*) echo 'Anomaly: no plugin'; exit 4; esac");
    assertFails("Sample", folder + "/coqtop failed with exit code 4", "Anomaly: no plugin");
  }

  @Test
  void failsIfTheLibraryDoesNotCompile() throws IOException {
    before("coqc", "echo 'File \"Types.v\", line 1: Error: too new'; exit 1");
    environment.put("SMLTOCOQ_CACHE", folder.resolve("cache").toString());
    assertFails("coq-lib", "cannot compile the library's", "Error: too new");
  }

  @Test
  void failsIfTheCompilerHasBrokenSinceItCompiledTheLibrary() throws IOException {
    assertThat(new InProcess("").run("coq-flags").exitCode()).isZero();
    before("coqc", "echo 'inconsistent assumptions'; exit 1");
    assertFails("coq-lib", "inconsistent assumptions", "to have the library compiled again");
  }

  @Test
  void failsIfCoqRejectsTheSample() throws IOException {
    before("coqtop", "set -- \"$@\" -set 'Default Goal Selector=7'");
    assertFails("coq-lib    compiled in", "Sample     ");
  }

  private void before(String program, String script) throws IOException {
    Path file = folder.resolve(program);
    Files.writeString(file, "#!/bin/sh\n%s\nexec %s \"$@\"\n".formatted(script, program));
    assertThat(file.toFile().setExecutable(true)).isTrue();
    environment.put("COQBIN", folder.toString());
  }

  private void assertFails(String... parts) {
    Result result = doctor();
    assertThat(result.out()).contains(parts).doesNotContain("not found", "Coq accepts");
    assertThat(result.exitCode()).isEqualTo(2);
  }

  private Result doctor() {
    return new InProcess(new byte[0], environment).run("doctor");
  }
}
