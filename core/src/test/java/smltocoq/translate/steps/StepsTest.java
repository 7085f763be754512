package smltocoq.translate.steps;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import smltocoq.coq.Sentences;
import smltocoq.coq.Vernacular;
import smltocoq.gallina.Printer;
import smltocoq.translate.Samples;
import smltocoq.translate.Translation;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Finding;

class StepsTest {
  @Test
  void eachStepHasItsKindNamesModulesAndSource() {
    String contract = "(!! down n ==> r; REQUIRES: true; ENSURES: ok r; DECREASES: n * n; !!)";
    String function = "fun down n = if n = 0 then 0 else down (n * n - 7)";
    List<Step> steps =
        steps("fun ok r = r >= 0 structure S = struct " + contract + function + " end");
    assertThat(steps)
        .map(step -> step.kind() + " " + step.declares() + " " + step.modules().size())
        .containsSubsequence(
            "DEFINITION [ok] 0",
            "DEFINITION [S] 0",
            "DEFINITION [down] 1",
            "OBLIGATION [] 1",
            "THEOREM [down_THM] 1",
            "DEFINITION [] 1");
    List<Step> claims = steps.stream().filter(Step::isClaim).toList();
    assertThat(claims).map(step -> step.source().text()).containsExactly(contract, contract);
    assertThat(claims)
        .map(Step::subject)
        .map(each -> Arrays.<Object>asList(each.name(), each.identifier(), each.says()))
        .containsExactly(
            Arrays.asList("down", "down", null),
            Arrays.asList("down", "down", Finding.Claim.Says.ALL));
    assertThat(claims.get(1).uses()).contains("down", "ok").doesNotContain("forall", "down_THM");
    assertThat(claims.get(1).commands()).hasSize(2).endsWith("Admitted.");
  }

  @Test
  void everyNameOfAMutualDeclarationCountsAndHelpersAreToldApart() {
    List<Step> steps = steps("datatype t = A of u | B and u = C of t");
    assertThat(steps)
        .filteredOn(step -> step.kind() == Step.Kind.DEFINITION)
        .flatMap(Step::declares)
        .containsExactly("t", "A", "B", "u", "C");
    assertThat(steps).anyMatch(step -> step.kind() == Step.Kind.HELPER);
  }

  @Test
  void aNameInAStringOrACommentIsNotUsed() {
    assertThat(steps("val a = 1 val b = 2 (* b *) val c = (a, \"b\")"))
        .filteredOn(step -> step.declares().contains("c"))
        .flatMap(Step::uses)
        .containsExactly("a");
  }

  /** Coq's own way of cutting the text, and its words, are the independent witnesses. */
  @Test
  void theStepsOfTheCorpusAreItsTextAsCoqReadsIt() throws IOException {
    int claims = 0;
    for (Path program : programs()) {
      for (Translation translation : translations(Files.readString(program))) {
        List<Step> steps = translation.steps(true);
        String text = Printer.text(translation.sentences(), true);
        assertThat(steps.stream().map(step -> step.gap() + step.text()).collect(joining()))
            .isEqualTo(text);
        assertThat(steps.stream().flatMap(step -> step.commands().stream()).toList())
            .isEqualTo(Sentences.split(text).texts());
        for (Step step : steps) {
          assertThat(step.declares()).containsAll(Vernacular.declared(step.text()));
          assertThat(step.isClaim())
              .as(step::text)
              .isEqualTo(step.commands().stream().anyMatch(each -> each.startsWith("Admit")));
          claims += step.isClaim() ? 1 : 0;
        }
      }
    }
    assertThat(claims).isGreaterThan(30);
  }

  private static List<Path> programs() throws IOException {
    return Stream.concat(Samples.programs("corpus").stream(), Samples.programs("proving").stream())
        .toList();
  }

  private static List<Step> steps(String sml) {
    return translations(sml).stream().flatMap(each -> each.steps(true).stream()).toList();
  }

  private static List<Translation> translations(String sml) {
    return Samples.translations(Context.EMPTY, sml);
  }
}
