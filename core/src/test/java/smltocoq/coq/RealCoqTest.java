package smltocoq.coq;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import smltocoq.session.LiveCoq;

class RealCoqTest {
  @Test
  void answersQueriesAndForgetsEarlierTexts() {
    assertThat(LiveCoq.ask("Definition x := 6.", "Compute x * 7.")).isEqualTo("= 42 : Z");
    assertThat(LiveCoq.ask("Definition x := 7.", "Compute x * 7.")).isEqualTo("= 49 : Z");
    assertThat(LiveCoq.rejection("Check x.")).get().asString().contains("x was not found");
  }

  @Test
  void noticesAnOpenObligation() {
    String loop = "Equations loop (n : nat) : nat by wf n lt := loop n := loop (S n).";
    assertThat(LiveCoq.rejection(loop)).get().asString().contains("obligations are left open");
  }

  @Test
  void tellsAdmissionsFromPrimitiveFloats() {
    String text =
        """
        Lemma guess : 1 = 2. Admitted.
        Definition both := (guess, PrimFloat.add PrimFloat.one PrimFloat.one).
        """;
    assertThat(LiveCoq.admitted(text, "both")).containsExactly("guess");
  }
}
