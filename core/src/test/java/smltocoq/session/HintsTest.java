package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import smltocoq.source.Source;

/** {@code :hint}, and a {@code simp} that would not end. */
class HintsTest extends SharedSession {
  private static final String SUM_TO = "fun sumTo n = if n <= 0 then 0 else n + sumTo (n - 1)";

  @Test
  void hintsLeadStepByStepThroughAMissingLemma() {
    user.type("fun reverse [] = [] | reverse (x :: xs) = reverse xs @ [x]");
    user.type(":coq Lemma twice {A} (l : list A) : reverse (reverse l) = l.");
    assertThat(user.type(":hint"))
        .contains("  induction l as [| x l IH].\n`reverse` recurses on `l`", "Lemma reverse_app");
    StringBuilder proof = new StringBuilder();
    for (int i = 0; i < 20 && user.session().mode() == Language.COQ; i++) {
      String step = code();
      proof.append(step).append(' ');
      if (!user.type(step).contains("twice is proved")) {
        user.type(":hint");
      }
    }
    assertThat(proof).contains("simp reverse.", "assert (reverse_app").doesNotContain("sml_");
    assertThat(user.status()).containsExactly("twice proved");
  }

  @Test
  void askedAgainItGivesTheRestOfAProofWithBullets() {
    user.type(LEN);
    user.type(":coq Lemma l (a b : list Z) : len a >= 0 /\\ len (a ++ b) = len a + len b.");
    user.type("split. - induction a. + simp len; lia.");
    user.type(":hint");
    assertThat(code()).startsWith("+ simp len");
    assertThat(user.type(":hint")).contains("the rest of the proof", "- induction a");
    String rest = code();
    assertThat(user.type(":undo")).startsWith("Undone: split.");
    assertThat(user.type("split. - induction a. + simp len; lia. " + rest)).contains("l is proved");
  }

  @Test
  void clausesThatLookDeeperThanAConstructorGetFunelim() {
    user.type(
        """
        datatype exp = Num of int | Add of exp * exp
        fun eval (Num n) = n | eval (Add (a, b)) = eval a + eval b
        fun opt (Add (Num 0, b)) = opt b | opt (Add (a, b)) = Add (opt a, opt b) | opt e = e
        """);
    user.type(":coq Lemma sound e : eval (opt e) = eval e.");
    assertThat(user.type(":hint")).contains("funelim (opt e).").doesNotContain("missing");
  }

  @Test
  void aFalseGoalAndAHardOneGetNoProof() {
    user.type(LEN);
    assertThat(user.fail(":hi")).contains("no proof is open");
    user.type(":coq Lemma l (a : list Z) : len a > 0 \\/ a = []. left.");
    assertThat(user.type(":hint")).contains("✗ this goal is false for\n  a = []", ":undo");
    user.type("Abort. Goal forall n, n > 1 -> exists k, n < 2 ^ k.");
    assertThat(user.type(":hint")).startsWith("hint: no proof was found");
  }

  @Test
  void anEndlessSimpIsStoppedAndFunelimIsHinted() {
    user.type(LEN + " " + SUM_TO);
    user.type(":coq Lemma l n : sumTo n < 0 -> len [n] = 0.");
    assertThat(user.fail("intro H; try simp len sumTo in H."))
        .contains("a clause of sumTo matches its own recursive call", "funelim");
    assertThat(user.type("intro H; simp sumTo len.")).contains("1 + 0 = 0");
    user.type("Abort.");
    user.type("structure S = struct " + SUM_TO + " end");
    user.type(":coq Lemma l n : S.sumTo n >= 0.");
    assertThat(user.fail("autorewrite with sumTo.")).contains("funelim (S.sumTo");
    user.type(":hint");
    assertThat(code()).isEqualTo("funelim (S.sumTo n).");
    user.type("Abort.");
    user.type("fun ev n = n <= 0 orelse od (n - 1) and od n = n > 0 andalso ev (n - 1)");
    assertThat(user.fail(":coq Goal forall n, ev n = ev n. intro; simp ev ev_od."))
        .contains("funelim (ev_od");
  }

  @Test
  void anInterruptStopsAHintAndKeepsTheProof() {
    user.type(LEN);
    user.type(":coq " + NONNEG);
    Outcome outcome =
        user.session()
            .submit(
                Input.of(Language.COQ, new Source("stdin", ":hint")),
                event -> user.session().interrupt());
    assertThat(outcome).isEqualTo(Outcome.INTERRUPTED);
    assertThat(user.type(BY_INDUCTION)).contains("nonneg is proved");
  }

  /** The first piece of code in the last hint. */
  private String code() {
    return user.events(Event.Advice.class).get(0).parts().get(0).text();
  }
}
