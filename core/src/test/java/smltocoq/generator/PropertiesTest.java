package smltocoq.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import smltocoq.session.LiveCoq;

/** The properties on a few fixed seeds; {@link Campaign} runs many. */
class PropertiesTest {
  private static final int SEEDS = 15;
  private static final int SEEDS_WITH_STATE = 6;

  @TestFactory
  Stream<DynamicTest> purePrograms() {
    return tests(Generator::pure);
  }

  @TestFactory
  Stream<DynamicTest> programsWithHandlers() {
    return tests(Generator::withExceptions);
  }

  @TestFactory
  Stream<DynamicTest> programsWithState() {
    return tests(Generator::withState).limit(SEEDS_WITH_STATE);
  }

  @Test
  void theEvaluatorAgreesWithPolyMl() {
    List<Program> programs =
        Stream.<LongFunction<Program>>of(
                Generator::pure, Generator::withExceptions, Generator::withState)
            .flatMap(PropertiesTest::programs)
            .toList();
    List<PolyMl.Outcome> oracle = PolyMl.observe(programs);
    for (int i = 0; i < programs.size(); i++) {
      Program program = programs.get(i);
      assertThat(Properties.disagreementWithPoly(program, oracle.get(i)))
          .as(program.text())
          .isEmpty();
    }
  }

  private static Stream<Program> programs(LongFunction<Program> generator) {
    return LongStream.range(0, SEEDS).mapToObj(generator);
  }

  private static Stream<DynamicTest> tests(LongFunction<Program> generator) {
    List<Program> programs = programs(generator).toList();
    return IntStream.range(0, SEEDS)
        .mapToObj(
            seed ->
                DynamicTest.dynamicTest(
                    "seed " + seed,
                    () ->
                        assertThat(Properties.translationFault(programs.get(seed), LiveCoq::check))
                            .as(programs.get(seed).text())
                            .isEmpty()));
  }
}
