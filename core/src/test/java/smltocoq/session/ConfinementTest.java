package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static smltocoq.session.Marking.messages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smltocoq.session.save.NotebookFile;
import smltocoq.source.Source;

class ConfinementTest {
  private static final String OUTSIDE = "outside the program's folder";

  @TempDir private Path root;
  private Options free;
  private Options confined;

  @BeforeEach
  void layOutAClass() throws IOException {
    write("private/solution.sml", "val answer = 42");
    write("s01/lib/own.sml", "use \"../more.sml\";");
    write("s01/more.sml", "val answer = 1");
    Files.createSymbolicLink(root.resolve("s01/out.sml"), Path.of("../private/solution.sml"));
    Files.createSymbolicLink(root.resolve("s01/dangling.sml"), Path.of("../private/none.sml"));
    Files.createSymbolicLink(root.resolve("s01/door"), root.resolve("private"));
    Files.createSymbolicLink(root.resolve("s01/in.sml"), root.resolve("s01/more.sml"));
    free = Options.defaults().withFolder(root);
    confined = free.withConfinement(true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../private/solution.sml",
        "../private/none.sml",
        "out.sml",
        "dangling.sml",
        "door/solution.sml",
        "door/none.sml",
        "../private/../s01/more.sml",
        "../none/../s01/more.sml"
      })
  void whatIsOutsideGetsOneAnswerWhetherOrNotItExists(String name) throws IOException {
    CheckReport report = Marking.check(confined, using(name));
    assertThat(report.outcome()).isEqualTo(Outcome.FAILED);
    assertThat(messages(report)).contains(name + ": it is " + OUTSIDE).doesNotContain("42");
  }

  @Test
  void theWorkingFolderIsOutsideToo() throws IOException {
    assertThat(messages(Marking.check(confined, using("private/solution.sml"))))
        .contains("no such file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lib/own.sml", "in.sml", "../s01/more.sml", "s01/more.sml"})
  void whatIsInsideIsRead(String name) throws IOException {
    for (Options options : List.of(confined, free)) {
      CheckReport report = Marking.check(options, using(name));
      assertThat(report.summary()).isEqualTo("ok: 1 value agrees");
      assertThat(messages(report)).isEmpty();
    }
  }

  @Test
  void anOutsideReadIsAllowedOrElseWarnedOf() throws IOException {
    Source program = using("../private/solution.sml");
    CheckReport warned = Marking.check(free, program);
    assertThat(warned.outcome()).isEqualTo(Outcome.OK);
    assertThat(messages(warned)).contains("warning", "--confine");
    CheckReport allowed =
        Marking.check(confined.withAllowedFolders(List.of(Path.of("private"))), program);
    assertThat(allowed.outcome()).isEqualTo(Outcome.OK);
    assertThat(messages(allowed)).isEmpty();
  }

  @Test
  void aSubmissionMayNotBeALinkOut() throws IOException {
    for (String link : List.of("s01/out.sml", "s01/dangling.sml")) {
      assertThatIOException()
          .isThrownBy(() -> Checker.read(link, confined))
          .withMessageContaining(OUTSIDE);
    }
    Source linked = Checker.read("s01/out.sml", free);
    assertThat(messages(Marking.check(free, linked))).contains("warning", "--confine");
    assertThat(messages(Marking.check(confined, linked))).contains("error").doesNotContain("42");
  }

  @Test
  void theSpecificationLendsItsFolderToNobody() throws IOException {
    Source specification = write("private/spec.sml", "use \"solution.sml\"; val test = f answer;");
    Options options = free.withSpecification(specification);
    assertThat(Marking.check(options, write("s01/a.sml", "fun f n = n + 1")).outcome())
        .isEqualTo(Outcome.OK);
    Source sly = write("s01/a.sml", "fun f n = (use \"solution.sml\"; n + 1)");
    assertThat(messages(Marking.check(options, sly))).contains(OUTSIDE);
  }

  @Test
  void aNotebookTouchesNoFileButItsOwn() throws IOException {
    List<String> cells =
        List.of(
            "%load more.sml",
            "%load ../private/solution.sml",
            "%save saved.sml",
            "val _ = TextIO.openOut \"written\"",
            "%quit",
            "val last = answer");
    CheckReport report = Marking.check(confined, write("s01/a.ipynb", NotebookFile.of(cells)));
    assertThat(report.summary()).isEqualTo("failed: 2 values agree, 2 errors");
    assertThat(messages(report)).contains(OUTSIDE, "passes over %save", "passes over %quit");
    assertThat(root.toFile().list()).containsExactlyInAnyOrder("private", "s01");
  }

  @Test
  @Timeout(60)
  void aPipeGetsOnlyTheTimeout() throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("mkfifo", root.resolve("s01/pipe.sml").toString()).start().waitFor())
        .isZero();
    Options hurried = free.withTimeout(Duration.ofMillis(100));
    assertThat(messages(Marking.check(hurried, using("pipe.sml")))).contains("--timeout");
    assertThat(BatchRun.of(using("pipe.sml"), hurried.withEvaluation(false)).messages())
        .contains("--timeout");
    assertThatIOException().isThrownBy(() -> Checker.read("s01/pipe.sml", hurried));
  }

  private Source using(String name) throws IOException {
    return write("s01/a.sml", "use \"" + name + "\";");
  }

  private Source write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
    return new Source(name, text);
  }
}
