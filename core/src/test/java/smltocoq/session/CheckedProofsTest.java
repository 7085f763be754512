package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;
import static smltocoq.session.Marking.messages;
import static smltocoq.session.Marking.notebook;
import static smltocoq.session.Marking.sml;
import static smltocoq.session.Marking.standings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smltocoq.session.Event.Contract.Result;
import smltocoq.source.Source;

/** Notebooks and {@code .v} files under {@code check}. */
class CheckedProofsTest {
  private static final String ID =
      "(!! id n ==> m; REQUIRES: true; ENSURES: m = n; !!) fun id (n : int) = n";
  private static final String PROOF = "intros n m [<- _]. apply Z.eqb_refl. Qed.";

  /** False, but not at a value that testing finds. */
  private static final String SUBTLE =
      "(!! f n ==> m; REQUIRES: true; ENSURES: m = 0; !!) fun f n = if n = 123456789 * 7 + 1 then 1 else 0";

  @TempDir private Path folder;

  @Test
  void aNotebookIsReportedAsItStandsAtItsEnd() {
    CheckReport report =
        Marking.check(
            notebook(
                SUBTLE,
                "val gone = ref not",
                "%undo",
                "val zero = f 1",
                "%%coq\nAxiom cheat : False.",
                "%%coq\nLemma wrong : 1 = 2. reflexivity. Qed.",
                "%prove f\ndestruct cheat. Qed.",
                "%%coq\nLemma fine : zero = 0.",
                "%%coq\nreflexivity. Qed.",
                "%%coq\nLemma open : True."));
    assertThat(standings(report))
        .containsExactly(
            "f_THM CONDITIONAL [cheat]",
            "cheat ADMITTED []",
            "fine PROVED []",
            "open IN_PROGRESS []");
    assertThat(report.summary())
        .isEqualTo(
            "failed: 1 value agrees, 1 contract open, 1 lemma proved, 2 lemmas not proved, 1 error");
    assertThat(messages(report)).contains("a.ipynb:cell 6:2:");
    assertThat(CheckReport.json(List.of(report)))
        .contains("\"standing\": \"conditional\"", "\"statement\": \"Theorem f_THM");
  }

  @Test
  void strictWantsEveryTheoremPlainlyProved() {
    Options strict = Options.defaults().withStrict(true);
    CheckReport proved = Marking.check(strict, notebook(ID, "%prove id\n" + PROOF));
    assertThat(proved.summary()).isEqualTo("ok: 0 values agree, 1 contract proved");
    assertThat(messages(proved)).contains("by hand");
    Source admitted = notebook("%%coq\nLemma l : False. Admitted.");
    assertThat(Marking.check(admitted).outcome()).isEqualTo(Outcome.OK);
    assertThat(Marking.check(strict, admitted).outcome()).isEqualTo(Outcome.FAILED);
    assertThat(Marking.check(strict, notebook(ID, "fun id n = n + 1")).summary())
        .isEqualTo("failed: 0 values agree, 1 contract open");
  }

  @Test
  void aProofIsTakenFromAFileButNeverAStatementOrAFunction() {
    String gallina = BatchRun.of(SUBTLE).gallina();
    String easy = "Proof. intros n m [<- _]. reflexivity. Qed.";
    for (String text :
        List.of(
            "Theorem f_THM : True. Proof. exact I. Qed.",
            gallina.replaceFirst("then 1", "then 0").replace("Admitted.", easy),
            "Module M. "
                + gallina
                    .substring(gallina.indexOf("Equations"))
                    .replaceFirst("if .* else 0", "0")
                    .replace("Admitted.", easy)
                + " End M. Import M.")) {
      CheckReport report = Marking.check(sml(SUBTLE), new Source("a.v", text));
      assertThat(report.contracts(Result.OPEN)).as(text).isEqualTo(1);
      assertThat(standings(report)).contains("f_THM ADMITTED []");
    }
    assertThat(Marking.check(sml(SUBTLE), new Source("a.v", gallina)).summary())
        .isEqualTo("ok: 0 values agree, 1 contract open");
  }

  @Test
  void aFileProvesTheSpecificationsContract() {
    CheckReport report =
        Marking.check(
            Options.defaults().withSpecification(new Source("spec.sml", ID)),
            sml("val x = 1"),
            new Source("a.v", "Theorem id_THM : _. " + PROOF + " Lemma cut : (* short"));
    assertThat(messages(report)).contains("contract of id: proved (by hand)", "does not end");
  }

  @Test
  void whatASessionSavesIsCheckedToTheSameStandings() throws IOException {
    List<String> inputs =
        List.of(
            "val x = 1 val x = x + 1",
            ":coq Require Import Permutation.",
            "structure S = struct " + ID + " end",
            ":coq Lemma same (n : Z) : (n =? n) = true. Proof. apply Z.eqb_refl. Qed.",
            ":prove S.id intros n m [<- _]. apply same. Qed.",
            "structure T = struct "
                + ID.replace("(n : int)", "(n : ''a list)").replace("m = n", "length m = length n")
                + " end",
            ":coq Notation refl := Z.eqb_refl.",
            ":prove T.id intros n m [<- _]. apply refl. Qed.",
            "(!! down n ==> m; DECREASES: n; !!) fun down n = if n = 123456789 * 7 + 1 then down (n + 1) else 0",
            ":coq Axiom cheat : False.",
            ":prove down all: destruct cheat. Qed.",
            ":coq Set Implicit Arguments.",
            ID,
            ":prove id " + PROOF,
            ":coq Lemma two : x = 2. Proof. reflexivity. Qed.",
            ":save a.sml",
            ":save a.v",
            ":save --no-library b.v",
            ":save a.ipynb");
    try (Session session = Session.open(Options.defaults().withFolder(folder))) {
      for (String input : inputs) {
        EventLog log = new EventLog();
        assertThat(session.submit(Input.sml(input), log)).as(log::text).isEqualTo(Outcome.OK);
      }
    }
    for (CheckReport report :
        List.of(
            Marking.check(saved("a.sml"), saved("a.v")),
            Marking.check(saved("a.sml"), saved("b.v")),
            Marking.check(saved("a.ipynb")))) {
      assertThat(report.events(Event.Problem.class)).as(messages(report)).isEmpty();
      assertThat(messages(report))
          .contains("S.id: proved (by hand)", "T.id: proved (by hand)", "of id: proved (by hand)");
      assertThat(standings(report))
          .contains("same PROVED []", "two PROVED []", "termination of down CONDITIONAL [cheat]");
      assertThat(report.admittedTermination()).isEmpty();
    }
  }

  @Test
  void aSubmissionsCoqIsKeptFromFilesAndStoppedInTime() throws IOException, InterruptedException {
    Path target = folder.resolve("written");
    Files.writeString(folder.resolve("Own.v"), "Definition own := 1.");
    Shell.run(folder, "coqc Own.v");
    Source hostile =
        new Source(
            "a.v",
            """
            Time Redirect "%s" Check 1.
            Require Own.
            Goal True. do 1000000 (do 1000000 idtac). Qed.
            Lemma after : True. Proof. exact I. Qed.
            """
                .formatted(target));
    Options options = Options.defaults().withFolder(folder).withCoqTimeout(Duration.ofSeconds(2));
    CheckReport report =
        Checker.check(List.of(List.of(hostile)), options, done -> {}, event -> {}).get(0);
    assertThat(messages(report))
        .contains("a.v:1:1: error: Redirect", "Require Own.", "did not finish in 2 s");
    assertThat(standings(report)).containsExactly("after PROVED []");
    assertThat(folder.toFile().list())
        .contains("Own.vo")
        .noneMatch(name -> name.startsWith("written"));
  }

  @Test
  void aSubmissionAsAWholeIsStoppedInTime() {
    Source slow =
        new Source("a.v", "Goal True. do 1000000 (do 1000000 idtac). Qed.\n".repeat(1000));
    Options options = Options.defaults().withCoqTimeout(Duration.ofMillis(200));
    CheckReport report =
        Checker.check(List.of(List.of(slow)), options, done -> {}, event -> {}).get(0);
    assertThat(report.outcome()).isEqualTo(Outcome.FAILED);
    assertThat(messages(report)).contains("over the limit of 2 s");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                  | it is empty
          val x = 1                                           | not valid JSON
          []                                                  | not a JSON object
          {}                                                  | has no "cells"
          {"cells": [                                         | ends too soon
          {"cells": []} {}                                    | not valid JSON
          {"worksheets": []}                                  | older than 4
          {"cells": [{"cell_type": "code"}]}                  | cell 1 has no "source"
          {"cells": [{"cell_type": "code", "source": [1]}]}   | is not text
          {"cells": [{"cell_type": "sml", "source": ""}]}     | is not code, markdown or raw
          {"cells": [{"cell_type": "code", "source": "\\uZZZZ"}]} | not valid JSON
          """)
  void aMalformedNotebookGetsALocatedError(String text, String reason) {
    CheckReport report = Marking.check(new Source("a.ipynb", text));
    assertThat(report.outcome()).isEqualTo(Outcome.FAILED);
    assertThat(messages(report)).startsWith("a.ipynb:1:").contains(reason);
  }

  private Source saved(String name) throws IOException {
    return new Source(name, Files.readString(folder.resolve(name)));
  }
}
