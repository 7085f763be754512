package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;
import static smltocoq.session.Marking.notebook;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Statements are tested as they are made, and goals under {@code :test}. */
class FalseLemmasTest extends SharedSession {
  private static final String SUM = "fun sum [] = 0 | sum (x :: xs) = x + sum xs";

  @Test
  void aFalseLemmaGetsASmallCounterexampleAndStillOpens() {
    user.type(SUM);
    assertThat(user.type(":coq Lemma s a b : sum (a ++ b) = sum a."))
        .startsWith(
            """
            ✗ s is false for
              a = []
              b = [1]
              the left side is `1`, but the right side is `0`
              :step let val a = [] val b = [1] in sum (a @ b) = sum a end
            1 goal
            """);
    user.type("induction a as [|x a IH]. - admit.");
    assertThat(user.type(":test")).startsWith("? no counterexample in ");
    user.type("Abort.");
    assertThat(user.failingCell("a", "%%coq\nExample e : sum [2] = 3. Proof. reflexivity. Qed."))
        .startsWith("✗ e is false\n  the left side is `2`, but the right side is `3`\n");
  }

  @Test
  void datatypesStringsFunctionsAndConnectivesAreTested() {
    user.type(
        """
        datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
        fun mirror Leaf = Leaf | mirror (Node (l, x, r)) = Node (mirror r, x, mirror l)
        fun grade n = if n >= 90 then "A" else "B"
        """);
    assertThat(stated("{A} (t : tree A) : mirror t = t")).contains("t = Node (", "Leaf");
    assertThat(stated("n : grade n = \"B\"")).contains("n = 90", "`\"A\"`");
    assertThat(stated("(s t : string) : s <> t -> (s ++ t = t ++ s)%string")).contains("s = \"");
    assertThat(stated("(f : Z -> Z) l : map f l = l")).contains("f = fun _ : Z =>");
    assertThat(stated("(x : Z) a b : In x (a ++ b) <-> In x a /\\ In x b"))
        .contains("`In x (a ++ b)` is true", "is false");
    assertThat(stated("(P Q : Prop) : P \\/ Q -> P")).contains("P = False", "Q = True");
  }

  @Test
  void theStepLineKeepsWhatTheStatementMeans() {
    assertThat(stated("(a b : bool) : a && b = negb a || b"))
        .contains(" in (a andalso b) = (not a orelse b) end");
    assertThat(stated("n : (- n >? 0) = true"))
        .contains("`- n >? 0` is false", ":step let val n = 0 in ~ n > 0 end");
    assertThat(stated("a b : 0 <= a < Z.max a b"))
        .contains(" in 0 <= a andalso a < Int.max (a, b) end");
    assertThat(stated("a b : a / b * b = a")).contains("SML raises `Div`", "a div b * b = a end");
    assertThat(stated("(m n : nat) : (m - n + n = m)%nat"))
        .contains("false")
        .doesNotContain(":step");
  }

  @Test
  void whatComputingCannotRefuteIsNotCalledFalse() {
    user.type(SUM);
    user.type(":coq Inductive odd : Z -> Prop := one : odd 1.");
    for (String statement :
        List.of(
            "n : (forall m, m < 1000 + n * n) -> n = 1",
            "n : exists m, m > 1000 + n",
            "n : ~ (forall m, m < 1000 + n * n)",
            "(x : Empty_set) : 1 = 2",
            "n : odd n -> n = 1",
            ": let n := 1 in n = 1",
            "l : List.hd l = sum (firstn 1 l)")) {
      assertThat(stated(statement)).as(statement).isEmpty();
    }
    user.type(":coq Goal forall n, odd n -> n = 1.");
    assertThat(user.type(":test")).contains("cannot be tested", "`H`");
    user.type("Abort. Goal forall n, (forall m, m < 1000 + n * n) -> n = 1.");
    assertThat(user.type(":test")).contains("may be false for", "only if `H` holds");
  }

  @Test
  void aWrongMeasureIsRefutedInItsObligation() {
    user.type(
        "(!! down n ==> m; ENSURES: true; DECREASES: n; !!)"
            + " fun down n = if n mod 10 = 0 then n else down (n - 1)");
    user.type(":prove down");
    assertThat(user.type(":test")).contains("is false for\n  n = -1");
  }

  @Test
  void checkTestsNothing() {
    CheckReport report =
        Marking.check(notebook("%%coq\nLemma l : 1 = 2.", "%test", "%hint", "%%coq\nAdmitted."));
    assertThat(report.outcome()).isEqualTo(Outcome.OK);
    assertThat(EventLog.of(report).events(Event.Advice.class)).isEmpty();
  }

  private String stated(String statement) {
    return user.type(":coq Lemma l " + statement + ". Abort.");
  }
}
