package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RerunTest extends SharedSession {
  private static final String LEMMA = "%%coq\n" + NONNEG + "\n" + BY_INDUCTION;

  @Test
  void aCoqCellReplacesItsEarlierRunByIdOrByName() {
    for (String id : Arrays.asList("a", null)) {
      user.cell(id, "%%coq\nDefinition n := 1.");
      user.cell(null, "val other = 0");
      user.cell(id, "%%coq\nDefinition n := 2.");
      assertThat(user.compute("n")).isEqualTo("2");
    }
  }

  @Test
  void aCellWithAnIdLosesWhatItNoLongerDeclares() {
    user.cell("a", "%%coq\nDefinition old := 1.");
    user.cell("a", "%%coq\nDefinition new := 1.");
    user.fail(":coq Check old.");
    user.cell("a", "val sml = 1");
    user.fail(":coq Check new.");
  }

  @Test
  void aFailedRerunKeepsTheEarlierRun() {
    user.cell("a", "%%coq\nDefinition n := 1.");
    user.failingCell("a", "%%coq\nDefinition n := nothing.");
    assertThat(user.compute("n")).isEqualTo("1");
  }

  @Test
  void aLemmaIsCheckedAgainstTheEditedFunction() {
    user.cell("f", LEN);
    user.cell("l", LEMMA);
    assertThat(user.cell("f", LEN.replace("= 0", "= ~1"))).contains("stale: In[2] (nonneg)");
    user.failingCell("l", LEMMA);
    user.cell("f", LEN);
    assertThat(user.cell("l", LEMMA)).contains("nonneg is proved");
  }

  @Test
  void anSmlCellShowsTheSameEachTimeItIsRun() {
    assertThat(user.cell("f", LEN)).isEqualTo(user.cell("f", LEN)).isEqualTo(user.cell(null, LEN));
  }

  @Test
  void staleResultsAreFoundThroughOtherCellsButNotThroughLocals() {
    user.cell("x", "val x = 1");
    user.cell("y", "val y = x + 1");
    user.cell("show", "y * 2");
    user.cell("local", "fun id x = x");
    user.cell("x", "val x = 5");
    assertThat(user.events(Event.Stale.class).get(0).cells())
        .extracting(Event.Stale.Cell::name)
        .containsExactly("In[2]", "In[3]");
  }

  @Test
  void whatUsedAReplacedDefinitionIsTriedAgain() {
    user.cell("n", "%%coq\nDefinition n := 1.");
    user.cell("m", "%%coq\nDefinition m := n + 1.");
    user.cell("p", "%%coq\nLemma one : n = 1. reflexivity. Qed.");
    assertThat(user.cell("n", "%%coq\nDefinition n := 5."))
        .containsPattern("In\\[2\\].*accepts it again")
        .containsPattern("In\\[3\\].*no longer accepts");
    assertThat(user.compute("m")).isEqualTo("6");
  }

  @Test
  void aProofOverSeveralCellsResumesFromTheCellThatIsRun() {
    user.cell("f", LEN);
    user.cell("start", "%%coq\n" + NONNEG);
    user.cell("split", "%%coq\ninduction l.");
    user.cell("end", "%%coq\nall: simp len; lia. Qed.");
    assertThat(user.cell("split", "%%coq\ninduction l; simp len."))
        .contains("2 goals", "stale: In[4]");
    assertThat(user.cell("split", "%%coq\ninduction l.")).contains("2 goals");
    assertThat(user.cell("end", "%%coq\nall: simp len; lia. Qed.")).contains("nonneg is proved");
    assertThat(user.cell("end", "%%coq\nall: simp len; lia. Qed.")).contains("nonneg is proved");
  }

  @Test
  void withoutIdsAProofsCellsAreKnownByTheirNamesAndText() {
    user.cell(null, LEN);
    for (int round = 0; round < 2; round++) {
      user.cell(null, "%%coq\n" + NONNEG);
      assertThat(user.cell(null, "%%coq\n" + BY_INDUCTION)).contains("nonneg is proved");
    }
    assertThat(user.cell(null, "%%coq\n" + BY_INDUCTION)).contains("nonneg is proved");
  }

  @Test
  void aCellMayAbortAProofAndStateItsLemmaAgain() {
    user.cell(null, "%%coq\nLemma again : False.");
    for (int round = 0; round < 2; round++) {
      assertThat(user.cell(null, "%%coq\nAbort. Lemma again : True. exact I. Qed."))
          .contains("again is proved");
    }
  }

  @Test
  void anSmlCellOrALemmaInTheMiddleOfAProofLosesNothing() {
    user.cell("f", LEN);
    user.cell("start", "%%coq\n" + NONNEG + " induction l.");
    assertThat(user.cell("k", "val k = 3")).contains("✓ Coq", "still in the middle of nonneg");
    user.cell("aid", "%%coq\nLemma aid : k = 3. reflexivity. Qed.");
    assertThat(user.cell("end", "%%coq\nall: pose aid; simp len; lia. Qed.")).contains("is proved");
  }
}
