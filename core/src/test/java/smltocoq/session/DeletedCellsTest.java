package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DeletedCellsTest extends SharedSession {
  @Test
  void anAxiomGoesWithItsCellAndSoDoesWhatRestedOnIt() {
    user.cell("axiom", "%%coq\nAxiom oops : False.");
    user.cell("used", "%%coq\nLemma absurd : 1 = 2. destruct oops. Qed.");
    user.cell("apart", "%%coq\nLemma fine : 1 = 1. reflexivity. Qed.");
    assertThat(user.delete("axiom", "never seen"))
        .contains("stale: In[2] (absurd)", "no longer accepts")
        .doesNotContain("In[1]", "In[3]");
    assertThat(user.status()).containsExactly("fine proved");
    user.fail(":coq Check oops.");
    assertThat(user.delete("axiom", "never seen")).isEmpty();
  }

  @Test
  void anOpenProofGoesWithItsStatement() {
    user.cell("start", "%%coq\nLemma open : True /\\ True.");
    user.cell("step", "%%coq\nsplit.");
    assertThat(user.delete("start")).contains("stale: In[2]").doesNotContain("In[1]");
    assertThat(user.session().mode()).isEqualTo(Language.SML);
    assertThat(user.status()).isEmpty();
  }

  @Test
  void aProofIsRunAgainWithoutADeletedStep() {
    user.cell("start", "%%coq\nLemma both : True /\\ True.");
    user.cell("idle", "%%coq\nidtac.");
    user.cell("split", "%%coq\nsplit.");
    user.cell("end", "%%coq\nall: exact I. Qed.");
    assertThat(user.delete("idle")).containsPattern("In\\[4\\].*accepts it again");
    assertThat(user.status()).containsExactly("both proved");
    assertThat(user.delete("split")).contains("stale: In[4]", "in the middle of both");
    assertThat(user.status()).containsExactly("both in progress");
    assertThat(user.cell("end", "%%coq\nsplit; exact I. Qed.")).contains("both is proved");
  }

  @Test
  void theOpenProofStaysOpenWhenAnEarlierOneLosesItsEnd() {
    user.cell("first", "%%coq\nLemma first : True.");
    user.cell("end", "%%coq\nexact I. Qed.");
    user.cell("second", "%%coq\nLemma second : True.");
    assertThat(user.delete("end")).contains("stale: In[1] (first)").doesNotContain("In[3]");
    assertThat(user.status()).containsExactly("second in progress");
  }

  @Test
  void aContractIsAdmittedAgainWithoutItsProof() {
    user.cell(
        "f",
        "(!! f n ==> r; REQUIRES: true; ENSURES: r >= 0; !!)\n"
            + "fun f n = if n = 123456789 * 7 then ~1 else 0");
    user.cell("axiom", "%%coq\nAxiom oops : False.");
    user.cell("proof", "%prove f\ndestruct oops. Qed.");
    assertThat(user.status()).contains("f_THM proved from admitted rests on oops");
    user.delete("proof", "axiom");
    assertThat(user.status()).containsExactly("f_THM admitted :prove f");
  }

  @Test
  void anSmlCellsValuesStayButItIsNeverListedToRunAgain() {
    user.cell("x", "val x = 1");
    user.cell("y", "val y = x + 1");
    user.cell("z", "val z = y + 1");
    assertThat(user.delete("y")).isEmpty();
    assertThat(user.compute("z")).isEqualTo("3");
    assertThat(user.cell("x", "val x = 5")).contains("stale: In[3]").doesNotContain("In[2]");
  }

  @Test
  void undoTakesBackAnInputAndNotTheDeletion() {
    user.cell("axiom", "%%coq\nAxiom oops : False.");
    user.cell("x", "val x = 1");
    user.delete("axiom");
    assertThat(user.cell("undo", "%undo")).contains("Undone: val x = 1");
    user.fail(":coq Check oops.");
  }

  @Test
  void aRestoredCellCountsOnceItIsRunAgain() {
    user.cell("n", "%%coq\nDefinition n := 1.");
    user.delete("n");
    user.cell("n", "%%coq\nDefinition n := 1.");
    assertThat(user.compute("n")).isEqualTo("1");
  }
}
