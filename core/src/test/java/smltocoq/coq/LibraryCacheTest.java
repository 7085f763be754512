package smltocoq.coq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smltocoq.session.Shell;

class LibraryCacheTest {
  private static final LibrarySources TINY =
      new LibrarySources(Map.of("Tiny.v", "Definition tiny := 0.\n"));

  @TempDir Path folder;

  /** One first start, with a compiler that logs each of its runs. */
  static final class Starter {
    private Starter() {}

    public static void main(String[] arguments) {
      Path folder = Path.of(arguments[0]);
      System.out.print(compiled("COQBIN", folder, "SMLTOCOQ_CACHE", folder.resolve("cache")));
    }
  }

  @Test
  void eightFirstStartsCompileOnceAndAllSucceed() throws Exception {
    String coqc = Shell.run(folder, "command -v coqc").strip();
    Path log = folder.resolve("log");
    Shell.script(folder.resolve("coqc"), "echo run >> '%s'; exec '%s' \"$@\"".formatted(log, coqc));
    List<Process> starts = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      starts.add(Shell.java(Starter.class, folder));
    }
    for (Process start : starts) {
      assertThat(Path.of(start.inputReader().readLine(), "Tiny.vo")).exists();
      assertThat(start.waitFor()).isZero();
    }
    assertThat(log).hasContent("run");
  }

  @Test
  void aHalfWrittenCacheIsCompiledAgain() throws IOException {
    Path compiled = compiled("SMLTOCOQ_CACHE", folder).resolve("Tiny.vo");
    long size = Files.size(compiled);
    Files.writeString(compiled, "half");
    compiled("SMLTOCOQ_CACHE", folder);
    assertThat(compiled).hasSize(size);
  }

  /** Permissions do not stop root, so the cache is put where no folder can be made. */
  @Test
  void aCacheThatCannotBeWrittenGivesWayToATemporaryOne() throws IOException {
    Path cache = Files.createFile(folder.resolve("file")).resolve("cache");
    assertThat(compiled("SMLTOCOQ_CACHE", cache, "TMPDIR", folder).resolve("Tiny.vo"))
        .startsWith(folder)
        .exists();
  }

  @Test
  void anOptionalFileThatDoesNotCompileIsLeftOutWithANote() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("Good.v", "(** Optional: without it, no one. *)\nDefinition one := 1.\n");
    files.put(
        "Hook.v", "(** Optional: without it, proofs are slow. *)\nLtac Gone.hook ::= idtac.\n");
    files.put("All.v", "From SmlToCoq Require Export Good Hook.\nCheck one.\n");
    Installation coq = Installation.require(Shell.environment("SMLTOCOQ_CACHE", folder));
    for (String start : List.of("first", "second")) {
      CompiledLibrary library =
          new LibraryCache(coq, new LibrarySources(files)).compiled(progress -> {});
      assertThat(library.folder().resolve("All.vo")).exists();
      assertThat(library.notes())
          .as(start)
          .singleElement()
          .asString()
          .endsWith("Hook.v, so it is left out; without it, proofs are slow.");
      assertThat(library.sources().files()).containsEntry("Hook.v", LibrarySources.LEFT_OUT);
    }
  }

  @Test
  void anyOtherFileThatDoesNotCompileIsNamedWithItsError() {
    Installation coq = Installation.require(Shell.environment("SMLTOCOQ_CACHE", folder));
    LibraryCache cache =
        new LibraryCache(coq, new LibrarySources(Map.of("Bad.v", "Check gone.\n")));
    assertThatThrownBy(() -> cache.compiled(progress -> {}))
        .isInstanceOf(CoqUnavailable.class)
        .hasMessageContainingAll("Bad.v", "gone was not found");
  }

  private static Path compiled(Object... settings) {
    Installation coq = Installation.require(Shell.environment(settings));
    return new LibraryCache(coq, TINY).compiled(progress -> {}).folder();
  }
}
