package smltocoq.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the real prompt in a real terminal. */
class PromptIT {
  private static final String SML = "\nsml>";
  private static final String MORE = "\n...>";

  @TempDir private Path folder;
  private Tmux terminal;

  @BeforeEach
  void open() {
    terminal = new Tmux(folder, 120);
  }

  @AfterEach
  void close() {
    terminal.close();
  }

  @Test
  void takesAStudentFromAFunctionToAProof() {
    terminal.enter("smltocoq", SML);
    terminal.enter("fun len [] = 0", MORE);
    terminal.enter(
        "  | len (_ :: xs) = 1 + len xs;",
        "val len = fn : 'a list -> int",
        "Equations len {A}",
        "✓ Coq",
        SML);
    terminal.enter("len 3;", "stdin:1:5: error:", "^", SML);

    terminal.enter(":coq Lemma len_nonneg {A} (l : list A) : len l >= 0.", "1 goal", "\ncoq>");
    terminal.enter("funelim (len l); simp len; lia. Qed.", SML);

    terminal.enter("val n = len [1, 2];", "val n = 2 : int", "✓ Coq", SML);
    terminal.enter("val n = n * 50;", "val n = 100 : int", "✓ Coq", SML);
    terminal.enter(":coq Compute n.", "= 100", SML);

    terminal.enter("val n = (print \"spinning\\n\"; while true do (); 0);", "\nspinning");
    terminal.press("C-c");
    terminal.await("nterrupted", SML);
    terminal.enter(":coq Compute n + 1.", "= 101", SML);

    terminal.enter(":undo", SML);
    terminal.enter("n;", "val it = 2 : int", SML);
    terminal.enter(":coq Compute n.", "= 2", SML);
    terminal.enter(":coq Check len_nonneg.", "len l >= 0", SML);

    List<ProcessHandle> started = terminal.processes();
    terminal.press("C-d");
    terminal.await("shell$");
    terminal.enter("echo exit=$?", "exit=0");
    awaitEnd(started);
  }

  @Test
  void resumesAKilledSessionThatLeftNoProcess() {
    terminal.enter("smltocoq", SML);
    terminal.enter("fun fact 0 = 1 | fact n = n * fact (n - 1);", "✓ Coq", SML);
    terminal.enter(":coq Definition big := fact 10.", SML);
    List<ProcessHandle> started = terminal.processes();
    assertThat(started).anyMatch(process -> runs(process, "coqtop") || runs(process, "rocqworker"));
    started.stream()
        .filter(process -> runs(process, "java"))
        .forEach(ProcessHandle::destroyForcibly);
    awaitEnd(started);

    terminal.await("shell$");
    terminal.enter("stty sane; smltocoq --resume", SML);
    terminal.enter("fact 5;", "val it = 120 : int", SML);
    terminal.enter(":coq Compute big.", "= 3628800", SML);
  }

  @Test
  void takesAPastedBlockAsOneInput() {
    terminal.enter("smltocoq --no-coq", SML);
    terminal.paste("val kept = 1;\n\nfun f 0 = 0\n\n\t| f n = true;\n");
    terminal.enter("", "error:", SML);
    terminal.enter("kept;", "error:", SML);

    terminal.paste("(!! up n ==> r; ENSURES: r > n; !!)\nfun up n = n + 1\n:status\nup 41;\n");
    terminal.enter("", "val up = fn", "Theorem", "val it = 42", SML);
  }

  @Test
  void endsAnInputAtAnEmptyLineAndDropsOneAtCtrlC() {
    terminal.enter("smltocoq --no-coq", SML);
    terminal.enter("val x = let val y = 20;", MORE);
    terminal.enter("", MORE);
    terminal.enter("in y + 1 end", MORE);
    terminal.enter("", "val x = 21 : int", SML);
    terminal.enter("val x = 0", MORE);
    terminal.press("C-c");
    terminal.await(SML);
    terminal.enter("2 * x;", "val it = 42 : int", SML);
  }

  @Test
  void helpsANewcomerOutOfTheWrongLanguage() {
    terminal.enter("smltocoq", SML);
    terminal.enter("Compute 1 + 1.", "put `:coq` before it", SML);
    terminal.enter(":coq", "\ncoq>");
    terminal.enter("val x = 2;", "val x = 2 : int", "\ncoq>");
    terminal.enter("Compute (x +", MORE);
    terminal.enter(":sml", "error", SML);
    terminal.enter("exit", "shell$");
  }

  @Test
  void completesAndRemembers() throws IOException {
    Files.writeString(folder.resolve("lésson one.sml"), "val triangular = 6");
    terminal.enter("smltocoq --no-coq", SML);
    terminal.enter(":loa\t l\t", "val triangular = 6", SML);
    terminal.enter("List.tabu\t (2,", MORE);
    terminal.enter("fn i => triang\t);", "val it = [6, 6]", SML);
    terminal.type("List.f\t");
    terminal.await("List.foldl");
    terminal.press("C-c");
    terminal.await("sml> List.f", SML);
    terminal.enter(":quit", "shell$");

    terminal.enter("smltocoq --no-coq", SML);
    terminal.press("Up");
    terminal.press("Up");
    terminal.await("sml> List.tabulate (2,\n...> fn i => triangular);");
  }

  @Test
  void asksBeforeSaveReplacesAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("work.sml"), "precious");
    terminal.enter("smltocoq --no-coq", SML);
    terminal.enter("val x = 1;", SML);
    terminal.enter(":save work.sml", "[y/N]");
    terminal.enter("", SML);
    assertThat(file).hasContent("precious");
    terminal.enter(":save work.sml", "[y/N]");
    terminal.enter("y", SML);
    assertThat(file).content().contains("val x = 1");
  }

  @Test
  void worksQuietlyAtATerminalOfAnUnknownKind() {
    assertThat(terminal.enter("TERM=unheard-of smltocoq --no-coq", SML)).doesNotContain("jline");
    terminal.enter("6 * 7;", "val it = 42", SML);
  }

  @Test
  void explainsInTwoColumns() {
    terminal.enter("smltocoq --no-coq", SML);
    terminal.enter("fun first (x :: _) = x;", SML);
    assertThat(terminal.enter(":explain first", SML))
        .containsPattern("fun first \\(x :: _\\) = x +│ Equations first");
  }

  @Test
  void coloursBothLanguagesUnlessToldNotTo() {
    terminal.enter("NO_COLOR=1 smltocoq --no-coq", SML);
    terminal.enter("val x = 1;", SML);
    terminal.enter("x + true;", "error:", SML);
    terminal.enter(":quit", "shell$");
    assertThat(terminal.colouredScreen()).doesNotContain("\033");

    terminal.enter("smltocoq --no-coq", SML);
    terminal.enter("val x = 1;", SML);
    assertThat(terminal.colouredScreen())
        .containsPattern("sml> (\033\\[[0-9;]+m)+val")
        .containsPattern("\033\\[[0-9;]+mDefinition");
  }

  private void awaitEnd(List<ProcessHandle> processes) {
    // A process that nobody has waited for counts as alive, but has no command.
    terminal.until(
        () -> processes.stream().allMatch(process -> process.info().command().isEmpty()),
        "the end of " + processes);
  }

  private static boolean runs(ProcessHandle process, String program) {
    return process.info().command().orElse("").endsWith("/" + program);
  }
}
