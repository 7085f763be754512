package smltocoq.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GeneratorTest {
  private static List<Program> programs(int count, LongFunction<Program> generator) {
    return LongStream.range(0, count).mapToObj(generator).toList();
  }

  @Test
  void polyMlRunsEveryProgramAndPrintsEachObservedValue() {
    List<Program> programs = new ArrayList<>(programs(40, Generator::pure));
    programs.addAll(programs(40, Generator::withExceptions));
    programs.addAll(programs(20, Generator::withState));
    List<PolyMl.Outcome> outcomes = PolyMl.observe(programs);
    for (int i = 0; i < programs.size(); i++) {
      PolyMl.Outcome outcome = outcomes.get(i);
      assertThat(outcome.status())
          .as("%s\n%s", outcome.problem(), programs.get(i).text())
          .isEqualTo(PolyMl.Status.FINISHED);
      assertThat(outcome.output().lines().map(line -> line.substring(0, line.indexOf(" = "))))
          .isNotEmpty()
          .containsExactlyElementsOf(programs.get(i).observed());
    }
  }

  @Test
  void seedDecidesTheProgram() {
    assertThat(Generator.pure(7)).isEqualTo(Generator.pure(7)).isNotEqualTo(Generator.pure(8));
  }

  @Test
  void programsCoverTheLanguageAndRaiseOnlyOnRequest() {
    String pure =
        programs(400, Generator::pure).stream().map(Program::text).collect(Collectors.joining());
    assertThat(pure)
        .contains(
            "datatype 'a",
            "\nand ",
            ", ...}",
            " as ",
            "local",
            "infixr",
            "functor",
            ":>",
            "where type",
            "open ",
            "''a",
            "List.partition",
            "f_elim")
        .doesNotContain("raise ", "handle ");
    assertThat(
            programs(60, Generator::withExceptions).stream()
                .map(Program::text)
                .collect(Collectors.joining()))
        .contains("exception ", "handle ", "e => raise e");
  }

  @Test
  void oracleKeepsProgramsApartAndTellsFailuresApart() {
    List<PolyMl.Outcome> outcomes =
        PolyMl.run(List.of("val x = 1; val () = print \"one\";", "val y = x;", "val z = 1 div 0;"));
    assertThat(outcomes)
        .extracting(PolyMl.Outcome::status)
        .containsExactly(PolyMl.Status.FINISHED, PolyMl.Status.REJECTED, PolyMl.Status.RAISED);
    assertThat(outcomes.get(0).output()).isEqualTo("one");
  }

  @Test
  void shrinkerKeepsOnlyWhatTheFailureNeeds() {
    Program program =
        new Program(
            Stream.of("val a = 0;", "val b = 2;", "val c = (b + b + b + b) div a;", "val d = 4;")
                .map(text -> new Program.Input(text, List.of()))
                .toList(),
            Set.of());
    Program shrunk =
        Shrinker.shrink(
            program,
            candidate ->
                PolyMl.run(List.of(candidate.text())).get(0).status() == PolyMl.Status.RAISED,
            50);
    assertThat(shrunk.text()).isEqualTo("val a = 0;\nval c = 0 div a;\n");
  }
}
