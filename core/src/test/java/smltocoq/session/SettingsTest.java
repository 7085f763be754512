package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user says to Coq holds for their own sentences, and for no Gallina. */
class SettingsTest extends SharedSession {
  private static final String PROGRAM =
      """
      fun first (x :: _) = x
      fun down n = if n <= 0 then 0 else 1 + down (n - 1)
      fun pick (is, clash) = if is = clash then is else clash
      val all = first [1 - 2] + down 3 + length [pick (1, 2)] + before_
      """;
  private static final String ALL_IS_TEN =
      "Goal BinInt.Z.eqb all (Zpos (xO (xI (xO xH)))) = Datatypes.true. vm_compute. constructor. Qed.";
  private static final String OPEN =
      """
      val secret = size o implode o List.filter Char.isAlpha o explode o Int.toString
      (!! hard (n, xs) ==> m; REQUIRES: n = secret 27; ENSURES: m = length xs; !!)
      fun hard (n, xs : ''a list) = n + length xs
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Set Implicit Arguments.",
        "Import Nat.",
        "From Coq Require Import ssreflect.",
        "From Coq Require Import Program.",
        "Obligation Tactic := idtac.",
        "Global Set Default Goal Selector \"!\". Global Unset Elimination Schemes.",
        "Open Scope nat_scope.",
        "Notation \"'clash' x\" := (x + 1) (at level 10).",
        "Notation \"a - b\" := (a + b) : sml_scope.",
        "#[global] Instance everything : Eq Z | 0 := fun _ _ => true.",
        "Ltac in_domain ::= fail.",
        "Ltac in_domain := fail.",
        "Module List. Definition length {A} (l : list A) := 5. End List.",
        "Definition down_equation_1 := 1.",
        "Record r := { before_0 : Z; dec : bool }."
      })
  void laterSmlMeansTheSameAtThePromptAndInTheSavedText(String setting) {
    user.type("val before_ = 7");
    user.type(":coq " + setting);
    assertThat(user.type(PROGRAM)).contains("✓ Coq");
    user.type(":coq " + ALL_IS_TEN);
    LiveCoq.assertAccepts(user.type(":show --all"));
  }

  @Test
  void theSettingStillHoldsForTheUser() {
    user.type(":coq Set Implicit Arguments. Import Nat.");
    user.type("fun add (a, b) = a + b + 1");
    user.type(":coq Definition same (A : Type) (x : A) := x.");
    assertThat(user.compute("same (add (1, 2)%Z)")).startsWith("4");
    assertThat(user.type(":coq Check mul.")).contains("nat -> nat");
  }

  @Test
  void aLemmaStaysAboutTheFunctionOfItsTime() {
    user.type(":coq Import ListNotations.");
    user.type("val k = 1");
    user.type(":coq Lemma old : k = 1. reflexivity. Qed.");
    user.type("val k = 2");
    user.type(":coq Lemma new : k = 2. reflexivity. Qed.");
    user.type("val j = k");
    assertThat(user.status()).containsExactly("old proved", "new proved");
    assertThat(user.compute("j")).isEqualTo("2");
  }

  @Test
  void aContractIsProvedWithTheUsersSettingsAndTheSavedFileSaysTheSame() throws Exception {
    user.type(":coq Notation \"'nought'\" := 0. Tactic Notation \"finish\" := lia.");
    assertThat(user.type(OPEN)).contains("hard: open");
    user.type(":coq Lemma ends : secret 27 = nought. vm_compute. reflexivity. Qed.");
    assertThat(user.type(":prove hard")).contains("A : Type", "hard (n, xs) = m");
    user.type("Proof. intros n xs m [<- pre]. rewrite ends in pre. simp hard. finish. Qed.");
    user.type("val later = 1");
    assertThat(user.status()).contains("hard_THM proved", "ends proved");

    user.type(":save --no-library " + folder.resolve("work.v"));
    assertThat(Files.readString(folder.resolve("work.v"))).doesNotContain("Admitted");
    assertThat(Shell.run(folder, "coqc -Q " + Shell.compiledLibrary() + " SmlToCoq work.v"))
        .doesNotContain("Warning");
    user.reset();
    user.type(":load " + folder.resolve("work.v"));
    user.type("val again = 2");
    assertThat(user.compute("later + again")).isEqualTo("3");
  }

  @Test
  void proofsSurviveALibraryThatUpsetsTheGallina() {
    user.type(OPEN);
    user.type(":coq Lemma ends : secret 27 = 0. vm_compute. reflexivity. Qed.");
    user.type(":prove hard intros n xs m [<- pre]. pose ends. simp hard. lia. Qed.");
    user.type(":coq From Coq Require Import ssreflect.");
    assertThat(user.status()).contains("hard_THM proved", "ends proved");
  }

  @Test
  void terminationAndATheoremInAStructureCanUseLemmasThatFollowASetting() {
    user.type(":coq Set Implicit Arguments.");
    user.type("fun half n = n div 2");
    user.type(":coq Lemma less n : 0 < n -> half n < n. simp half. lia. Qed.");
    user.type(
        """
        structure S = struct
          (!! bits n ==> k; REQUIRES: true; ENSURES: k >= 0; DECREASES: n; !!)
          fun bits n = if n <= 0 then 0 else 1 + bits (half n)
        end
        """);
    user.type(":prove S.bits");
    assertThat(user.fail("Open Scope nat_scope.")).contains("cannot be part of the proof");
    user.type("pose proof (less n). lia. Qed.");
    user.type("val b = S.bits 5");
    assertThat(user.status())
        .containsExactly(
            "termination of S.bits proved", "S.bits_THM proved automatically", "less proved");
  }

  @Test
  void aTheoremOfARerunCellIsProvedWithTheUsersNotations() {
    user.cell(
        "n", "%%coq\nNotation \"'nought'\" := 0. Tactic Notation \"finish\" := lia. Import Nat.");
    user.cell("f", OPEN);
    user.cell("f", OPEN);
    user.cell("l", "%%coq\nLemma ends : secret 27 = nought. vm_compute. reflexivity. Qed.");
    for (int run = 0; run < 2; run++) {
      user.cell(
          "p", "%prove hard\nintros n xs m [<- pre]. rewrite ends in pre. simp hard. finish. Qed.");
      user.cell("g", "val nought = 1 - 2");
      assertThat(user.status()).contains("hard_THM proved", "ends proved");
    }
    LiveCoq.assertAccepts(user.type(":show --all"));
  }

  @Test
  void aVariableThatIsCopiedIntoASectionIsNoPremiseOfTheContract() {
    user.type("structure S = struct " + OPEN + " end");
    user.type(":coq Set Warnings \"-all\".");
    user.type(":coq Import Nat. Variable cheat : False.");
    user.submit(Input.sml(":prove S.hard destruct cheat. Qed."));
    assertThat(user.status()).noneMatch(line -> line.equals("S.hard_THM proved"));
  }

  @Test
  void aNotationMayEndInAFullStop() {
    user.type(":coq Notation \"x +. y\" := (x + y) (at level 50).");
    assertThat(user.type(":coq Definition two := 3 +. -1. Compute two +. 1.")).contains("= 3");
    user.type(":coq Lemma sum : 1 +. 1 = two. reflexivity. Qed.");
    user.type("val x = 1");
    assertThat(user.status()).containsExactly("sum proved");
    assertThat(user.fail(":coq Check 1 +.")).contains("does not end");
    assertThat(user.fail(":coq Check ) +. 1.")).contains("Syntax error");
  }

  @Test
  void whatWouldBreakTheConversationIsRefusedByName() {
    assertThat(user.fail(":coq Global Set Ltac (* *) Debug.")).contains("Ltac Debug");
    assertThat(user.fail(":coq Debug On.")).contains("Ltac Debug");
    assertThat(user.fail(":coq Infix \"+(*\" := Z.add (at level 50).")).contains("notation");
    assertThat(user.fail(":coq Infix \"+\"\"\" := Z.add (at level 50).")).contains("notation");
  }

  @Test
  void diffsShowNoTagsAndAreNotSaved() throws Exception {
    user.type(":coq Goal True /\\ True.");
    assertThat(user.type("split. Show Proof Diffs.")).contains("conj").doesNotContain("<diff");
    assertThat(user.type("Set Diffs \"on\". exact I.")).contains("1 goal").doesNotContain("<diff");
    user.type("exact I. Qed.");
    user.type(":save --no-library " + folder.resolve("diffs.v"));
    assertThat(Files.readString(folder.resolve("diffs.v"))).contains("split. Show.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s", "structure S = struct %s end open S"})
  void aTheoremKeepsItsImplicitArgumentsAndSoTheLemmasThatUseIt(String shape) {
    user.type(":coq Import ListNotations.");
    user.type(shape.formatted(OPEN));
    String theorem = shape.equals("%s") ? "hard_THM" : "S.hard_THM";
    user.type(":coq Lemma uses : True. pose (" + theorem + " 0 [1] 1). exact I. Qed.");
    user.type(
        ":coq Arguments Z.mul : simpl never. Lemma ends : secret 27 = 0. now vm_compute. Qed.");
    user.type(
        ":prove hard_THM intros n xs m [<- pre]. assert (n = 0) by (apply Z.eqb_eq in pre; exact pre). simp hard. lia. Qed.");
    assertThat(user.status()).contains("uses proved", "ends proved");
  }

  @Test
  void terminationCanUseALemmaThatASettingPartsFromItsFunction() {
    user.type("fun half n = n div 2");
    user.type(
        """
        (!! bits n ==> k; REQUIRES: true; ENSURES: k >= 0; DECREASES: n; !!)
        fun bits n = if n <= 0 then 0 else 1 + bits (half n)
        """);
    user.type(
        ":coq Import ListNotations. Lemma less n : 0 < n -> half n < n. simp half. lia. Qed.");
    user.type(":prove bits pose proof (less n). lia. Qed.");
    user.type("val b = bits 5");
    assertThat(user.status())
        .containsExactly(
            "termination of bits proved", "bits_THM proved automatically", "less proved");
    LiveCoq.assertAccepts(user.type(":show --all"));
  }
}
