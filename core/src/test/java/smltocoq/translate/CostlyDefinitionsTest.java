package smltocoq.translate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import smltocoq.session.LiveCoq;

/** Equations is kept from the proofs in which it would unfold general recursion without end. */
class CostlyDefinitionsTest {
  private static final String NESTED =
      """
      fun steps n = if n = 1 then 0 else 1 + steps (if n mod 2 = 0 then n div 2 else 3 * n + 1)
      fun settle n = if steps n < 9 then n else settle (steps n)
      fun far n = steps n > 20
      fun small n = settle n < 6
      fun countFar n = if n < 1 then 0 else (if far n then 1 else 0) + countFar (n - 1)
      fun countSmall n = if n < 1 then 0 else (if small n then 1 else 0) + countSmall (n - 1)
      val counts = (countFar 30, countSmall 8)
      """;

  @Test
  void oneLevelOfGeneralRecursionCostsACallerNothing() {
    assertThat(Samples.shown(NESTED)).contains("Equations far ", "Equations countFar ");
  }

  @Test
  void aCallerOfNestedGeneralRecursionGoesWithoutAnEliminator() {
    assertThat(Samples.shown(NESTED)).contains("Equations(noind) small ", "Definition countSmall ");
    assertThat(LiveCoq.assertChecks(NESTED).values()).hasSize(1);
  }
}
