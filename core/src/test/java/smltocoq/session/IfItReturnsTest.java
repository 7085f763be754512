package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import smltocoq.translate.Samples;

/** What holds of general recursion if it returns. */
class IfItReturnsTest {
  private static final String HAIL =
      """
      fun next n = if n mod 2 = 0 then n div 2 else 3 * n + 1
      (!! hail n ==> r; REQUIRES: n > 0; ENSURES: r >= 0; !!)
      fun hail n = if n = 1 then 0 else 1 + hail (next n)
      """;

  /** The Gallina with the tactic as the proof of each theorem about returning calls. */
  private static String proved(String sml) {
    return Samples.gallina(sml)
        .replaceAll("(?s)(Theorem \\w+_PARTIAL.*?)Admitted\\.", "$1Proof. sml_partial. Qed.");
  }

  @Test
  void aContractThenHoldsWheneverItReturnsAndIsProvedOnceItDoes() {
    CheckReport report =
        LiveCoq.check(HAIL + "(!! LAW six n; REQUIRES: n = 6; ENSURES: hail n = 8; !!)");
    assertThat(EventLog.of(report).text())
        .contains("contract of hail: open (holds whenever it returns")
        .contains("law six: proved");
    assertThat(report.theorems())
        .extracting(CheckReport.Theorem::name)
        .contains("hail_PARTIAL", "hail_RETURNS")
        .doesNotContain("hail_THM");
  }

  @Test
  void theTacticFollowsAccumulatorsMutualRecursionAndParsers() {
    String gallina =
        proved(
            HAIL
                + """
                fun count (n, a) = if n = 1 then a else count (next n, a + 1)
                (!! LAW same (n, a); ENSURES: count (n, a) = a + hail n; !!)
                fun up n = if n = 1 then 0 else down (3 * n + 1, [n])
                and down (n, l) = if n mod 2 = 0 then down (n div 2, n :: l) else length l + up n
                (!! LAW natural n; ENSURES: up n >= 0; !!)
                fun sum ts = let val (a, r) = atom ts in more (a, r) end
                and more (a, 0 :: r) = let val (b, s) = atom r in more (a + b, s) end
                  | more (a, r) = (a, r)
                and atom (t :: r) = if t < 0 then sum r else (t, r)
                  | atom [] = raise Empty
                (!! LAW reads ts; ENSURES: length (#2 (sum ts)) < length ts; !!)
                """);
    for (String theorem : new String[] {"same", "natural", "reads"}) {
      assertThat(LiveCoq.admitted(gallina, theorem + "_PARTIAL")).isEmpty();
    }
  }

  @Test
  void aLoopGivesNoResultAndNothingMoreIsKnownOfIt() {
    LiveCoq.assertAccepts(
        Samples.gallina(HAIL)
            + """
            Goal forall r : Z, diverges = Returns r -> False. sml_returned. Qed.
            Goal forall n r, hail_checked n = Returns r -> r > 0. Fail sml_partial. Abort.
            Goal forall n, hail n >= 0. Fail sml_fixpoint hail. Abort.
            Goal @diverges (outcome Z) _ = Raises Match. Fail reflexivity. Abort.
            Goal diverges = 0. Fail reflexivity. Abort.
            """);
  }
}
