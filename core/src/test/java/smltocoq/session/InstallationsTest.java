package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationsTest {
  @TempDir Path folder;

  /** JUnit warns of each link that leads out of the folder. */
  @AfterEach
  void removeLinks() throws Exception {
    Shell.run(folder, "find . -type l -delete");
  }

  @Test
  void withoutCoqSmlIsStillTranslatedAndOneLineSaysHowToGetIt() {
    try (Driver user = open("PATH", folder, "COQBIN", "")) {
      assertThat(user.type("val x = 1"))
          .contains("Definition x", "apt install")
          .doesNotContain("✓");
      assertThat(user.type("val y = 1")).doesNotContain("apt install");
      assertThat(user.fail(":coq Check x.")).contains("apt install");
    }
  }

  @Test
  void aMissingEquationsIsNamed() throws Exception {
    Path real = Path.of(Shell.run(folder, "coqc -where").strip());
    Path bare = Files.createDirectory(folder.resolve("coq"));
    Files.createSymbolicLink(bare.resolve("theories"), real.resolve("theories"));
    for (String plugins : List.of("coq-core", "rocq-runtime")) {
      Files.createSymbolicLink(folder.resolve(plugins), real.resolveSibling(plugins));
    }
    try (Driver user = open("COQLIB", bare, "SMLTOCOQ_CACHE", folder.resolve("cache"))) {
      assertThat(user.type("val x = 1")).contains("Definition x", "Equations plugin was not found");
    }
  }

  @Test
  void anUntestedRocqIsFoundAndUsedAfterAWarning() throws Exception {
    String coqtop = Shell.run(folder, "command -v coqtop").strip();
    Shell.script(
        folder.resolve("rocq"),
        "[ $1 = repl ] || exit 1; shift; [ $1 = -print-version ] && echo 99.0.0 && exit\n"
            + "PATH='%s' exec '%s' \"$@\"".formatted(System.getenv("PATH"), coqtop));
    Path library = Shell.compiledLibrary();
    String name = library.getFileName().toString().replaceFirst("-.*-", "-99.0.0-");
    Files.createSymbolicLink(folder.resolve(name), library);
    try (Driver user = open("PATH", folder, "COQBIN", "", "SMLTOCOQ_CACHE", folder)) {
      assertThat(user.type("val x = 1")).contains("Rocq 99.0.0 is untested", "✓ Coq");
    }
  }

  @Test
  void rejectedGallinaIsOurBugAndCountsAsRefused() throws Exception {
    // A keyword that this Coq has from the start is something that the translator cannot know of.
    Path start =
        Files.writeString(
            folder.resolve("start.v"), "Notation \"'clash' x\" := (S x) (at level 10).");
    String coqtop = Shell.run(folder, "command -v coqtop").strip();
    Shell.script(
        folder.resolve("coqtop"),
        "case $* in *-emacs*) set -- \"$@\" -l '%s'; esac; exec '%s' \"$@\""
            .formatted(start, coqtop));
    try (Driver user = open("PATH", folder + ":" + System.getenv("PATH"), "COQBIN", "")) {
      user.type(":coq Lemma mine : True. exact I. Qed.");
      EventLog said = user.provoke("val clash = 1 val next = clash + 1 val other = 3");
      assertThat(said.bugs()).hasSize(2).allMatch(bug -> bug.startsWith("REJECTED_TRANSLATION"));
      assertThat(said.text()).contains("✗ Coq", "bug in smltocoq");
      assertThat(user.outcome()).isEqualTo(Outcome.REFUSED);
      assertThat(user.type("next")).contains("= 2");
      assertThat(user.compute("other")).isEqualTo("3");
      assertThat(user.status()).anyMatch(line -> line.startsWith("next refused"));
    }
  }

  private static Driver open(Object... settings) {
    return new Driver(Options.defaults().withEnvironment(Shell.environment(settings)));
  }
}
