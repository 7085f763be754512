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

  private static Driver open(Object... settings) {
    return new Driver(Options.defaults().withEnvironment(Shell.environment(settings)));
  }
}
