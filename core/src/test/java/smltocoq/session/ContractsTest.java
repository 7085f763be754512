package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ContractsTest extends SharedSession {
  private static final String DOUBLE =
      "(!! double n ==> m; REQUIRES: true; ENSURES: m = n + n; !!) fun double n = 2 * n";

  /** True, and beyond the search, which does not try each int between two bounds. */
  private static final String OPEN =
      """
      fun secret n = if n = 1 then 0 else secret (if n mod 2 = 0 then n div 2 else 3 * n + 1);
      (!! hard n ==> m; REQUIRES: 26 < n andalso n < 28; ENSURES: m = 2; !!)
      fun hard n = size (Int.toString n)
      """;

  private static final String PROOF = "intros n m [<- H]. now replace n with 27 by lia. Qed.";

  private static final String STATED =
      """
      (!! down n ==> m; REQUIRES: true; ENSURES: true; DECREASES: n; !!)
      fun down n = if n <= 0 then 0 else down (n - step n)
      """;

  @Test
  void aTrueContractIsProvedAfterTheGallinaAndTheVerdict() {
    assertThat(user.type(DOUBLE))
        .containsSubsequence("Theorem double_THM", "✓ Coq", "contract of double: proved");
    assertThat(user.type(":show")).contains("Proof.", "Qed.").doesNotContain("Admitted");
    assertThat(user.type(":coq Print Assumptions double_THM.")).contains("Closed under");
    assertThat(user.status()).containsExactly("double_THM proved automatically");
  }

  @Test
  void aRefutedTheoremIsNeverAdmitted() {
    assertThat(user.type(DOUBLE.replace("2 * n", "n * n"))).contains("double: refuted");
    String counterexample = user.events(Event.Contract.class).get(0).counterexample().text();
    user.type(counterexample);
    user.fail(":coq Check double_THM.");
    assertThat(user.type(":show double")).contains("is left out").doesNotContain("Admitted");
    assertThat(user.fail(":prove double")).contains("refuted");
    assertThat(user.status()).singleElement().asString().startsWith("double_THM refuted");
  }

  @Test
  void aMendedFunctionGetsItsTheoremAndABrokenOneDoesNotInheritIt() {
    user.type(DOUBLE.replace("2 * n", "n * n"));
    assertThat(user.type(DOUBLE)).contains("double: proved");
    assertThat(user.status()).containsExactly("double_THM proved automatically");
    user.type("fun double n = n");
    assertThat(user.fail(":prove double")).contains("has no theorem");
    assertThat(user.fail(":test double")).contains("has no contract");
  }

  @Test
  void aRefutedContractInAStructureLeavesTheRestUsable() {
    user.type(
        "structure S : sig val double : int -> int end = struct "
            + DOUBLE.replace("2 * n", "n * n")
            + " end; open S; structure T = S;");
    assertThat(user.compute("T.double 3 + double 2")).isEqualTo("13");
    user.fail(":coq Check S.double_THM.");
  }

  @Test
  void anApplicationCanRefuteAFunctorsTheorem() {
    user.type(
        """
        functor F (val k : int) = struct
          (!! add n ==> m; REQUIRES: true; ENSURES: m >= n; !!) fun add n = n + k
        end
        """);
    assertThat(user.type("structure A = F (val k = ~1)")).contains("refuted");
    user.fail(":coq Check A.add_THM.");
    assertThat(user.compute("A.add 1")).isEqualTo("0");
  }

  @Test
  void aProofMayRestOnItsFunctorsParameters() {
    user.type(
        """
        signature S = sig val k : int end
        functor F (M : S) = struct
          (!! add n ==> m; REQUIRES: true; ENSURES: m - n = M.k; !!) fun add n = n + M.k
        end
        """);
    assertThat(user.status()).contains("add_THM proved automatically");
    assertThat(user.type(":coq Module G (M N : S). Lemma same : M.k + N.k = M.k + N.k. easy. Qed."))
        .doesNotContain("admitted");
    assertThat(user.type("Axiom no : M.k = 0. Lemma leaning : M.k = 0. apply no. Qed. End G."))
        .contains("(rests on no)");
  }

  @Test
  void theUsersProofReplacesTheAdmissionAndCannotLeanOnIt() {
    assertThat(user.type(OPEN)).contains("hard: open");
    user.type(":coq Lemma leaning : True. pose hard_THM as H. exact (let _ := H in I). Qed.");
    assertThat(user.status())
        .contains("hard_THM admitted :prove hard", "leaning proved from admitted rests on hard_THM")
        .anyMatch(line -> line.startsWith("secret generally recursive"));
    assertThat(user.type(":prove hard")).contains("1 goal");
    assertThat(user.fail("exact hard_THM.")).contains("not found");
    assertThat(user.fail("pose leaning.")).contains("not found", "cannot use it");
    assertThat(user.fail("pose never.")).doesNotContain("cannot use it");
    user.type(PROOF);
    assertThat(user.status()).contains("hard_THM proved", "leaning proved");
    user.type(":undo");
    assertThat(user.type("Abort.")).doesNotContain("proved");
    assertThat(user.status()).contains("hard_THM admitted :prove hard");
  }

  @Test
  void aTheoremInsideAModuleCanUseLaterLemmas() {
    user.type("val k = 1");
    user.type("structure S = struct val k = 2 " + DOUBLE + " end");
    user.type(":coq Lemma general n : 2 * n = n + n. lia. Qed.");
    user.type(":coq Lemma special n : S.double n = n + n. apply general. Qed.");
    user.type("val k = 3");
    user.type(":coq Definition latest := k.");
    user.type(":prove S.double intros n m [<- _]. rewrite special. lia. Qed.");
    assertThat(user.status()).contains("S.double_THM proved", "general proved", "special proved");
    assertThat(user.compute("latest")).isEqualTo("3");
  }

  @Test
  void aProveCellCanBeRunAgain() {
    user.cell("f", DOUBLE);
    for (String id : Arrays.asList("p", "p", null, null)) {
      assertThat(user.cell(id, "%prove double\nsml_auto. Qed.")).contains("double_THM is proved");
    }
    user.cell("f", DOUBLE);
    assertThat(user.cell("p", "%prove double\nsml_auto. Qed.")).contains("double_THM is proved");
  }

  @Test
  void obligationsAreAdmittedUntilTheUserProvesThem() {
    user.type("fun step n = 1 + length (List.tabulate (abs n, fn i => i))");
    user.type(":coq Opaque step.");
    assertThat(user.type(STATED)).contains("termination of down is admitted");
    user.type("val after = down 5");
    user.type(":coq Lemma positive n : step n > 0. Admitted.");
    assertThat(user.type(":prove down")).contains("1 goal", "step n");
    assertThat(user.type("pose (positive n). lia. Qed.")).contains("rests on positive");
    assertThat(user.compute("after")).isEqualTo("0");
  }

  @Test
  void aBeginnersSlipsGetHints() {
    user.type("fun down n = if n <= 0 then 0 else down (n - 1)");
    user.type(":coq Lemma zero n : down n = 1.");
    assertThat(user.fail("Timeout 1 simp down.")).contains("rewrite down_equation_1");
    assertThat(user.fail("omega.")).contains("lia has taken");
    assertThat(user.fail("exfalso; clear; sml_auto.")).contains("sml_auto found no proof");
  }

  @Test
  void aLongerTestReportsAgain() {
    user.type(DOUBLE);
    assertThat(user.type(":test double")).contains("contract of double: proved");
  }
}
