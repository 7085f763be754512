package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveTest extends SharedSession {
  @TempDir Path folder;

  private void work() throws IOException {
    Files.writeString(folder.resolve("used.sml"), "val fromFile = 7");
    user.type("use \"" + folder.resolve("used.sml") + "\";");
    Files.delete(folder.resolve("used.sml"));
    user.type("(!! len l ==> n; REQUIRES: true; ENSURES: n >= 0; !!)\n" + LEN);
    user.type("val undone = 1");
    user.type(":undo");
    user.fail("val failed = 1 div 0");
    user.type("structure List = struct val map = Int.toString (len (map abs [fromFile])) end");
    user.type(":coq From Coq Require Import Arith. " + NONNEG + " " + BY_INDUCTION);
    user.type("(!! id n ==> m; REQUIRES: true; ENSURES: m = n; !!) fun id (n : int) = n");
    user.type(":prove id pose nonneg. sml_auto. Qed.");
    user.type(":coq Lemma unfinished : False.");
  }

  @Test
  void aSavedFileCompilesWithPlainCoqcAndLoadsAgain() throws Exception {
    work();
    user.type(":save " + folder.resolve("work.v"));
    String saved = Files.readString(folder.resolve("work.v"));
    assertThat(saved.substring(saved.indexOf("Equations len")))
        .containsSubsequence("Lemma nonneg", "Theorem id_THM", "pose nonneg")
        .doesNotContain("undone", "failed", "Admitted");
    assertThat(Shell.run(folder, "coqc work.v")).doesNotContain("Warning");
    user.reset();
    user.type(":load " + folder.resolve("work.v"));
    assertThat(user.compute("fromFile")).isEqualTo("7");
  }

  @Test
  void aSavedFolderBuildsWithCoqMakefile() throws Exception {
    work();
    user.type(":save " + folder.resolve("project"));
    // The library's compiled files are put beside its sources only to spare make the time.
    String library = Shell.compiledLibrary().toString();
    String copy =
        "diff -r -x '*.vo*' -x manifest -x '.*' '%1$s' SmlToCoq && cp -r '%1$s'/* SmlToCoq";
    String touch = " && find . -name '*.vo' -exec touch -d tomorrow {} +";
    Path project = folder.resolve("project");
    Shell.run(project, copy.formatted(library) + touch);
    Shell.run(project, "coq_makefile -f _CoqProject -o Makefile && make Session.vo");
    assertThat(project.resolve("Session.vo")).exists();
  }

  @Test
  void savedSmlAndNotebooksStandAlone() throws IOException {
    work();
    user.type(":save " + folder.resolve("work.sml") + "\n:save " + folder.resolve("work.ipynb"));
    user.reset();
    assertThat(user.type(":load " + folder.resolve("work.sml"))).contains("val fromFile = 7");
    user.reset();
    JsonObject notebook =
        JsonParser.parseString(Files.readString(folder.resolve("work.ipynb"))).getAsJsonObject();
    for (var cell : notebook.getAsJsonArray("cells")) {
      StringBuilder text = new StringBuilder();
      cell.getAsJsonObject().getAsJsonArray("source").forEach(l -> text.append(l.getAsString()));
      user.cell(null, text.toString());
    }
    assertThat(user.status()).contains("id_THM proved", "nonneg proved", "unfinished in progress");
  }

  @Test
  void asksBeforeReplacingAFileThatItDidNotWrite() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.sml"), "precious");
    user.type("val x = 1");
    assertThat(user.fail(":save " + file)).contains("--force");
    assertThat(file).hasContent("precious");
    user.type(":save --force " + file);
    user.type(":save " + file);
    Files.writeString(file, "edited since");
    user.fail(":save " + file);
    try (Driver willing =
        new Driver(Options.defaults().withCoq(false).withConfirmation(q -> true))) {
      willing.type("val y = 2");
      willing.type(":save " + file);
    }
    assertThat(file).hasContent("val y = 2;");
  }

  @Test
  void aFullDiskIsReportedAndLeavesEveryOldFileWhole() throws IOException {
    user.type("val x = 1");
    user.type(":save " + folder);
    String before = Files.readString(folder.resolve("Session.v"));
    Files.delete(folder.resolve("_CoqProject"));
    Files.createSymbolicLink(folder.resolve("_CoqProject"), Path.of("/dev/full"));
    user.type("val y = 2");
    assertThat(user.fail(":save --force " + folder)).contains("cannot save");
    assertThat(folder.resolve("Session.v")).hasContent(before);
    assertThat(folder).isDirectoryNotContaining("glob:**.saving-*");
    Files.delete(folder.resolve("_CoqProject"));
  }
}
