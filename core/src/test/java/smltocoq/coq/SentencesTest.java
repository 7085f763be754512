package smltocoq.coq;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SentencesTest {
  private static List<String> split(String text) {
    Sentences sentences = Sentences.split(text);
    assertThat(sentences.isFinished()).isTrue();
    return sentences.texts();
  }

  @Test
  void aFullStopNeedsABlankAfterIt() {
    assertThat(split("Check List.map. Check 1.5.\nCheck p.(x)."))
        .containsExactly("Check List.map.", "Check 1.5.", "Check p.(x).");
  }

  @Test
  void stringsAndCommentsHideFullStops() {
    assertThat(split("(* a. (* b. *) \"*) . \" *) Check \"x. \"\"y. \" (* c. *). (* d *)"))
        .containsExactly("Check \"x. \"\"y. \" (* c. *).");
  }

  @Test
  void bulletsAndBracesAreSentences() {
    assertThat(split("split. - { auto. } -- + * lia. 2: { exact (a - b). } [g]: {"))
        .containsExactly(
            "split.",
            "-",
            "{",
            "auto.",
            "}",
            "--",
            "+",
            "*",
            "lia.",
            "2: {",
            "exact (a - b).",
            "}",
            "[g]: {");
  }

  @Test
  void twoDotsGoOnAndThreeEnd() {
    assertThat(split("Notation \"[ x ; .. ; y ]\" := (cons x .. (cons y nil) .. ). split... auto."))
        .hasSize(3);
  }

  @Test
  void findsWhereUnfinishedTextStarts() {
    assertThat(Sentences.split("Check 1. Check").unfinishedAt()).isEqualTo(9);
    assertThat(Sentences.split("Check 1. (* a").unfinishedAt()).isEqualTo(9);
    assertThat(Sentences.split("Check \"a. ").unfinishedAt()).isZero();
  }

  @Test
  void knowsWhatSentencesDeclare() {
    String text =
        """
        #[local] Lemma a : True. Proof. auto. Qed.
        Inductive t := | A | B (n : nat) with u := C.
        Equations(noind) f (n : nat) : nat := f n := n.
        Section S. Variable v : nat. Definition d := v. End S.
        Module M. Definition hidden := 1. End M. Module N := M. Compute a.
        """;
    assertThat(Vernacular.declared(split(text), Enclosure.NONE))
        .containsExactly("a", "t", "A", "B", "u", "C", "f", "d", "M", "N");
  }

  @Test
  void aConstraintIsNotAModulesBody() {
    assertThat(Vernacular.nesting("Module M <: S with Definition t := Z.")).isEqualTo(1);
    assertThat(Vernacular.nesting("Module M <: S with Definition t := Z := N.")).isZero();
  }
}
