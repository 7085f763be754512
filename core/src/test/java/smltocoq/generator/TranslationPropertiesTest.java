package smltocoq.generator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The property that needs neither Poly/ML nor Coq, and so holds on any system. */
class TranslationPropertiesTest {
  @Test
  void aProgramTranslatesTheSameWholeAndInPieces() {
    for (int seed = 100; seed < 105; seed++) {
      Program program = Generator.withExceptions(seed);
      assertThat(Properties.dependenceOnInputs(program)).as(program.text()).isEmpty();
    }
  }
}
