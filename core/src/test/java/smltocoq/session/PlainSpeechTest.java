package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a student reads is true as it stands, and is about what the student typed. */
class PlainSpeechTest extends SharedSession {
  private static final String LEN =
      "(!! len l ==> n; ENSURES: n >= 0; !!) fun len [] = 0 | len (_ :: xs) = 1 + len xs";

  @ParameterizedTest
  @ValueSource(
      strings = {
        LEN,
        "structure S = struct fun id x = x (*!! LAW same x; ENSURES: id x = x; !!*) end",
        "(!! f n ==> r; ENSURES: r = 0; DECREASES: n * n; !!) fun f n = if n <= 0 then 0 else f (n - 1)"
      })
  void whatIsProvedIsShownWithItsProof(String sml) {
    assertThat(user.cell("a", sml))
        .containsSubsequence("Theorem", "Proof.", "Qed.", "✓ Coq", ": proved")
        .doesNotContain("Admit");
    assertThat(user.type(":explain")).contains("Qed.").doesNotContain("Admit");
    assertThat(user.type(":show")).contains("Qed.").doesNotContain("Admit");
  }

  @Test
  void anExplanationPointsPastAProof() {
    user.type("structure S = struct " + LEN + " val after = 41 + 1 end");
    user.type(":explain");
    Event.Explanation shown = user.events(Event.Explanation.class).get(0);
    assertThat(shown.links())
        .filteredOn(at -> shown.sml().text().substring(at.smlStart(), at.smlEnd()).equals("41 + 1"))
        .extracting(at -> shown.gallina().text().substring(at.gallinaStart(), at.gallinaEnd()))
        .containsExactly("41 + 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"val t = 1\n%draw t", "val t = 1\n:step t", "val t = 1;\n%%coq\nCheck t."})
  void aCommandAfterSmlIsCalledOne(String cell) {
    assertThat(user.failingCell("a", cell)).contains(":2:1: error: this command is read as part");
    user.cell("a", "%sml\n" + cell);
  }

  @Test
  void aRefutedContractIsNotShownAsAdmitted() {
    assertThat(user.type(LEN.replace(">=", ">"))).contains("refuted").doesNotContain("Admit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          fun f [] = 0 | f (x :: xs) = x + f xs                  @ recursion on the list `xs`
          fun f ([], a) = a | f (x :: rest, a) = f (rest, x + a) @ recursion on the list `rest`
          fun f (lo, hi) = if lo > hi then 0 else f (lo + 1, hi) @ the measure `hi - lo`
          fun f 0 = 1 | f n = n * f (n - 1)                      @ on a call with `n < 0`
          datatype t = L | N of t fun f L = 0 | f (N u) = f u    @ recursion on the t `N u`
          """)
  void notesUseTheNamesOfTheSml(String sml, String note) {
    assertThat(user.type(sml)).contains(note);
    user.type(":explain f");
    assertThat(user.events(Event.Explanation.class).get(0).notes())
        .isNotEmpty()
        .noneMatch(each -> each.reason().contains("x1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "reflexivity.",
        "intros; simpl; lia.",
        "- rewrite IH.",
        "2: { split. }",
        "crush.",
        "induction l as [|x xs IH]; simp len.",
        "(* easy *)\nLemma l (x : Z) :\n  x + 0 = x.\nProof. lia. Qed.",
        "Definition twice := fun x => x + x.",
        "Compute rev [1; 2].",
        "fun id x = x\nLemma id_one : id 1 = 1.",
        "Check nat"
      })
  void coqInThePlaceOfSmlGetsItsHint(String coq) {
    assertThat(user.fail(coq)).contains("`:coq`").doesNotContain("a real");
    assertThat(user.failingCell(null, coq)).contains("`%%coq`");
  }

  @Test
  void aPromptDoesNotWaitForMoreOfCoq() {
    assertThat(user.session().completeness(Language.SML, "reflexivity."))
        .isEqualTo(Completeness.TERMINATED);
    assertThat(user.session().completeness(Language.SML, "split (* in two."))
        .isEqualTo(Completeness.INCOMPLETE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"val x = 1.", "fun f x = x.", "length [1].", "split [1]", "case 1 of x => x."})
  void aSlipInSmlIsNotTakenForCoq(String sml) {
    assertThat(user.fail(sml)).doesNotContain("Coq", ":coq");
  }

  @Test
  void smlMayUseCoqsWords() {
    user.type("datatype t = Qed | Lemma of string fun auto x = x");
    assertThat(user.type("Lemma \"done.\"; auto Qed (* Qed. *)")).doesNotContain(":coq");
    assertThat(user.fail("Lemma 1")).doesNotContain(":coq");
  }

  @Test
  void aProgramsNamesAreNotColouredAsCoqsWords() {
    Code code =
        Code.coq("Module M. Definition e := split End. End M. Proof. sml_eval; split. Qed.");
    assertThat(code.tokens())
        .filteredOn(token -> token.style() != Code.Style.PLAIN)
        .extracting(token -> code.text().substring(token.start(), token.end()))
        .containsExactly("Module", "Definition", "End", "Proof", "sml_eval", "split", "Qed");
  }

  @Test
  void aColumnOfStarsStaysBeneathItsComment() {
    String sml = "structure S = struct\n    (* One.\n     *   Two.\n     *)\n    val x = 1\nend";
    assertThat(user.type(sml)).contains("\n  (* One.\n   *   Two.\n   *)\n  Definition x");
    assertThat(user.type("(*\n * Three.\n *)\nval y = 1")).contains("(*\n * Three.\n *)\n");
  }
}
