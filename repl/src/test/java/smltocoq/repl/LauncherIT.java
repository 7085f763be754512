package smltocoq.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: locales, pipes and devices. */
class LauncherIT {
  @TempDir private Path folder;

  @Test
  void takesPathsWithSpacesAndAccentsUnderAnyLocale() throws IOException {
    Path lesson = Files.createDirectory(folder.resolve("leçon 1"));
    Files.writeString(lesson.resolve("début.sml"), "use \"été.sml\"; print s;");
    Files.writeString(lesson.resolve("été.sml"), "val s = \"café\"");
    String script =
        """
        export LC_ALL=C; smltocoq run 'leçon 1/début.sml'
        export LC_ALL=tr_TR.ISO-8859-9; cd 'leçon 1'; smltocoq translate début.sml -o 'à voir.v'
        """;
    assertThat(new Shell(folder).output(script)).isEqualTo("café");
    assertThat(lesson.resolve("à voir.v")).content().contains("Definition s");
  }

  @Test
  void stopsQuietlyWhenItsReaderHasGone() {
    String script =
        """
        for command in 'run -' --no-coq; do
          echo 'while true do print "line\\n";' | smltocoq $command | head -1
          echo "${PIPESTATUS[1]}"
        done
        """;
    assertThat(new Shell(folder).run(script)).isEqualTo(new Result(0, "line\n2\nline\n2\n", ""));
  }

  @Test
  void takesAClosedStandardInputAsAnEmptyOne() {
    assertThat(new Shell(folder).run("smltocoq --no-coq <&-")).isEqualTo(new Result(0, "", ""));
  }

  @Test
  void mendsAHalfWrittenClassArchive() {
    String script =
        """
        set -e
        tar -xzf "$1"
        smltocoq/bin/smltocoq --version >/dev/null
        chmod u+w smltocoq/lib/shared-classes/classes.jsa
        truncate --size=-10M smltocoq/lib/shared-classes/classes.jsa
        echo 'print "mended"' | smltocoq/bin/smltocoq run -
        """;
    assertThat(new Shell(folder).output(script, Distribution.ARCHIVE)).isEqualTo("mended");
  }

  @Test
  void reportsAFullDisk() {
    Result result = new Shell(folder).run("echo 'val x = 1' | smltocoq translate - >/dev/full");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains("No space left");
  }

  @Test
  void givesCoqcTheFlagsThatItsOutputNeeds() {
    String script =
        """
        set -e
        echo 'fun fact 0 = 1 | fact n = n * fact (n - 1)' | smltocoq translate - -o fact.v
        echo 'Compute fact 10.' >>fact.v
        eval "coqc $(smltocoq coq-flags) fact.v"
        """;
    assertThat(new Shell(folder).output(script)).contains("= 3628800");
  }

  @Test
  void namesAJavaThatIsTooOld() throws IOException {
    Path java = Files.createDirectories(folder.resolve("old/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
    Result result =
        new Shell(folder).run("chmod +x old/bin/java; JAVA_HOME=old smltocoq --version");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("Java 17", "old/bin/java");
  }
}
