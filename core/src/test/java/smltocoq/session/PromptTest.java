package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.source.Source;

class PromptTest extends SharedSession {
  @Test
  void showsTheBindingTheGallinaTheRungAndTheVerdict() {
    assertThat(user.type(LEN))
        .containsSubsequence(
            "val len = fn : 'a list -> int", "Equations len", "structural", "✓ Coq");
    assertThat(user.compute("len [1; 2; 3]")).isEqualTo("3");
  }

  @Test
  void aBareExpressionShowsOnlyItsValue() {
    assertThat(user.type("6 * 7")).isEqualTo("val it = 42 : int");
    assertThat(user.type("val x = it + 1")).contains("✓ Coq");
    assertThat(user.compute("x")).isEqualTo("43");
  }

  @Test
  void aFailedInputChangesNothingButOlderRefs() {
    user.type("val x = 1 val r = ref 0");
    assertThat(user.fail("val x = 2; r := 5; val y = 1 div 0;"))
        .contains("Div")
        .doesNotContain("val x = 2 :");
    user.fail("val x = 3; val y = x ^ \"\";");
    user.fail(":coq Definition a := 1. Definition b := nothing.");
    assertThat(user.type("(x, !r)")).contains("(1, 5)");
    assertThat(user.compute("x")).isEqualTo("1");
    user.type(":coq Definition a := 2.");
  }

  @Test
  void undoTakesBackBothSidesAndSkipsQuestions() {
    user.type("val x = 1");
    user.type("val x = 2");
    assertThat(user.compute("x")).isEqualTo("2");
    assertThat(user.type(":undo")).isEqualTo("Undone: val x = 2");
    assertThat(user.compute("x")).isEqualTo("1");
    user.type(":reset");
    user.fail("x");
    user.type(":undo");
    assertThat(user.type("x")).contains("= 1");
  }

  @Test
  void hintsAtANewcomersSlipsInCoq() {
    user.type(LEN);
    assertThat(user.fail(":coq Compute len [1, 2].")).contains("with semicolons");
    user.type(":coq Goal len [1] = 1.");
    assertThat(user.fail("unfold len.")).contains("hint:", "simp len.");
    assertThat(user.fail("reflexivity. lia.")).contains("end the proof with Qed.");
  }

  @Test
  void anOpenProofKeepsThePromptAndShowsItsGoals() {
    user.type(LEN);
    assertThat(user.type(":coq " + NONNEG)).contains("1 goal", "l : list Z", "len l >= 0");
    assertThat(user.session().mode()).isEqualTo(Language.COQ);
    assertThat(user.fail("induction l. lia.")).contains("stdin:1:14: error", "len [] >= 0", "simp");
    user.type(":sml");
    assertThat(user.type("val two = 2")).contains("still in the middle of nonneg");
    assertThat(user.type(":coq " + BY_INDUCTION)).contains("nonneg is proved");
    assertThat(user.session().mode()).isEqualTo(Language.SML);
    assertThat(user.compute("two")).isEqualTo("2");
  }

  @Test
  void smlMayTakeANameThatTheUserDeclaredInCoq() {
    user.type(":coq Definition size := 1.");
    assertThat(user.type("val size = 2")).contains("✓ Coq");
    assertThat(user.compute("size")).isEqualTo("2");
  }

  @Test
  void theUsersImportsAndScopesDoNotChangeWhatTheGallinaMeans() {
    user.type("fun fact n = n - 5");
    user.type(
        ":coq Require Import Arith List. From Coq Require Import Permutation. Check Permutation.");
    user.type("val x = fact (length [1])");
    assertThat(user.compute("x")).isEqualTo("-4");
    user.type(":coq Open Scope nat_scope.");
    user.type("val y = 1 - 2");
    assertThat(user.compute("y")).isEqualTo("(-1)%Z");
    assertThat(user.compute("1 - 2")).isEqualTo("0");
    assertThat(user.fail(":coq Require Import Nothing.")).contains("stdin:1:");
  }

  @Test
  void coqCannotBeMovedBehindOurBack() {
    assertThat(user.fail(":coq Reset Initial.")).contains(":undo");
    assertThat(user.fail(":coq Quit.")).contains(":quit");
    assertThat(user.fail(":coq Fail Fail Reset Initial.")).contains(":undo");
  }

  @Test
  void coqsOwnUndoWorksInsideAProof() {
    user.type(":coq Goal True /\\ True. Proof.");
    user.type("split.");
    assertThat(user.type("Undo.")).contains("1 goal");
    assertThat(user.type(":undo")).contains("2 goals");
    assertThat(user.type("exact I. Restart.")).contains("True /\\ True");
    assertThat(user.type("auto. Qed.")).contains("is proved");
  }

  @Test
  void theGallinaIsTheSameFromAFileThePromptAndCells() {
    List<String> inputs =
        List.of("datatype t = A | B of int", "val p = {x = B 1, y = 2}", LEN, "val p = len [p]");
    String file =
        Batch.translate(
                List.of(new Source("a.sml", String.join("\n", inputs))),
                Options.defaults(),
                e -> {})
            .gallina();
    inputs.forEach(user::type);
    String prompt = user.type(":show --all");
    user.reset();
    inputs.forEach(text -> user.cell(text, text));
    assertThat(user.type(":show --all")).isEqualTo(prompt);
    assertThat(file).isEqualTo(TranslatedDeclaration.header() + "\n\n" + prompt + "\n");
  }
}
