package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smltocoq.session.Event.Contract.Search;
import smltocoq.session.save.Journal;
import smltocoq.source.Source;

class ProofSearchTest extends SharedSession {
  /** That it returns needs a lemma about {@code pow2}. */
  private static final String SHIFT =
      """
      fun pow2 n = if n <= 0 then 1 else 2 * pow2 (n - 1)
      (!! shift (x, n) ==> r; REQUIRES: x = 0; ENSURES: r = 0; !!)
      fun shift (x, n) = x div pow2 n
      """;

  private static final String POSITIVE = "Lemma positive n : pow2 n > 0.";

  /** False, but on an input that no test finds. */
  private static final String RARE =
      "(!! rare n ==> r; REQUIRES: true; ENSURES: r; !!) fun rare n = 7 * n + 3 <> 864197526";

  /** Its proof needs two lemmas about {@code add}. */
  private static final String SWAP =
      """
      datatype num = Zero | Next of num
      fun add Zero n = n | add (Next m) n = Next (add m n)
      (!! LAW swap (m, n); ENSURES: add m n = add n m; !!)
      """;

  @TempDir Path folder;

  private Search search() {
    return user.events(Event.Contract.class).get(0).effort().search();
  }

  @Test
  void aStoredProofOfWhatTheSearchNowProvesStillOpens() throws IOException {
    String proof = "intros x n r [<- H]. sml_reflect. subst. simp shift.";
    user.type(SHIFT);
    user.cell("1", "%prove shift\n" + proof + " apply Zdiv_0_l. Qed.");
    assertThat(user.type(":show shift")).contains("apply Zdiv_0_l.");

    try (Journal earlier = new Journal(folder)) {
      earlier.append(new Journal.Line(Language.SML, SHIFT));
      for (String line : List.of(":prove shift", proof, "apply Zdiv_0_l. Qed.", ":prove shift")) {
        earlier.append(new Journal.Line(Language.COQ, line));
      }
    }
    try (Driver second = new Driver(Options.defaults().withJournalFolder(folder))) {
      assertThat(second.session().resume(event -> {})).isEqualTo(Outcome.OK);
      assertThat(second.type(":coq Show.")).contains("shift_checked");
    }
  }

  @Test
  void anOpenContractSaysHowTheSearchEnded() {
    assertThat(user.type(RARE)).contains("a short proof search gave up; :auto rare searches");
    assertThat(user.type(":auto rare")).contains("tests; the proof search gave up)");
    assertThat(search()).isEqualTo(Search.GAVE_UP);
    assertThat(user.type(":undo")).contains("Undone: (!! rare");
    assertThat(user.fail(":auto rare")).contains("has no theorem");
    assertThat(CheckReport.json(List.of(LiveCoq.check(RARE))))
        .contains("\"search\": \"gave_up\"", "\"few_tests\": false")
        .containsPattern("\"tests\": [1-9]");
  }

  @Test
  void aTacticStopsAtItsStepsAndShowsNone() {
    String goal = "Goal forall l : list Z, l ++ [] = l.";
    assertThat(LiveCoq.within(goal, "sml_auto.", 1).failure()).matches(why -> why.outOfSteps());
    assertThat(LiveCoq.within(goal, "sml_auto.", 10_000))
        .matches(reply -> reply.accepted() && !reply.toString().contains("sml_steps"));
  }

  @Test
  void anInterruptSkipsTheSearchAndKeepsTheDeclarations() {
    EventLog log = new EventLog();
    Outcome outcome =
        user.session()
            .submit(
                Input.sml(SHIFT + RARE + " val after = 3"),
                event -> {
                  log.accept(event);
                  if (event instanceof Event.Progress progress
                      && progress.text().startsWith("proving")) {
                    user.session().interrupt();
                  }
                });
    assertThat(outcome).isEqualTo(Outcome.OK);
    assertThat(log.events(Event.Contract.class))
        .extracting(each -> each.effort().search())
        .containsExactly(Search.SKIPPED, Search.SKIPPED);
    assertThat(user.compute("after")).isEqualTo("3");
    assertThat(user.type(":auto shift")).contains("holds whenever it returns");
  }

  @Test
  void autoUsesProvedLemmasOnlyAndFollowsThem() throws IOException {
    user.cell("f", SHIFT);
    user.cell("l", "%%coq\n" + POSITIVE + " Admitted.");
    assertThat(user.cell("a", "%auto shift")).contains("shift: open");
    user.cell("l", "%%coq\n" + POSITIVE + " sml_auto. Qed.");
    assertThat(user.cell("a", "%auto shift")).contains("shift: proved");
    user.cell("l", "%%coq\n" + POSITIVE + " now sml_auto. Qed.");
    assertThat(user.status()).contains("shift_RETURNS proved automatically");
    user.type(":save " + folder.resolve("work.ipynb"));
    assertThat(Files.readString(folder.resolve("work.ipynb")))
        .containsSubsequence("Lemma positive", "%auto shift_RETURNS");
  }

  @Test
  void autoReachesLemmasThatFollowASetting() {
    user.type(SHIFT);
    user.type(":coq Notation twice x := (x + x). " + POSITIVE + " sml_auto. Qed.");
    assertThat(user.type(":auto shift")).contains("shift: proved");
    user.type("val later = shift (0, 2)");
    assertThat(user.status()).contains("shift_RETURNS proved automatically");
  }

  @Test
  void aFoundProofIsShownSavedAndCheckedWithItsLemmas() throws IOException {
    String program = "functor F (val k : int) = struct " + SWAP + " end";
    user.type(":coq Open Scope nat_scope.");
    user.type(program);
    assertThat(user.type(":auto swap")).containsPattern("proved \\(automatically, with \\d lemma");
    assertThat(user.type(":show F"))
        .containsSubsequence("Lemma ", "_for_swap", "Qed.", "Theorem swap", "Qed.")
        .doesNotContain("sml_auto", "Admitted");
    user.type(":save --no-library " + folder.resolve("work.v"));
    String saved = Files.readString(folder.resolve("work.v"));
    LiveCoq.assertQuiet(saved);
    for (String text : List.of(saved, saved.replace("_for_swap", "_2_for_swap"))) {
      CheckReport report = Marking.check(Marking.sml(program), new Source("work.v", text));
      assertThat(report.outcome()).as(Marking.messages(report)).isEqualTo(Outcome.OK);
      assertThat(report.contracts(Event.Contract.Result.PROVED)).isEqualTo(1);
    }
  }

  @Test
  void aProofByHandCanUseTheHelperLemmas() {
    user.type(SWAP);
    user.type(":auto swap");
    String shown = user.type(":show swap");
    String script = shown.substring(shown.lastIndexOf("Proof."), shown.lastIndexOf("Qed.") + 4);
    assertThat(user.type(":prove swap " + script)).contains("swap is proved");
    assertThat(user.type(":show --all")).contains("_for_swap");
    assertThat(user.status()).containsExactly("swap proved");
  }
}
