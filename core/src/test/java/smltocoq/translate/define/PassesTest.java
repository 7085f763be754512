package smltocoq.translate.define;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import smltocoq.generator.Generator;
import smltocoq.translate.Samples;
import smltocoq.translate.Translation;
import smltocoq.translate.inspect.IrChecker;
import smltocoq.translate.inspect.IrPrinter;
import smltocoq.translate.inspect.Observers;
import smltocoq.translate.inspect.PassObserver;
import smltocoq.translate.state.Context;

/** After every pass the IR is well scoped and well typed, and can be printed. */
class PassesTest {
  private static final int SEEDS = 40;

  private final Set<String> stages = new HashSet<>();
  private final List<String> faults = new ArrayList<>();

  @Test
  void inTheSamplePrograms() throws IOException {
    for (String folder :
        List.of("corpus", "modules", "translate", "proving", "session/contracts")) {
      for (Path program : Samples.programs(folder)) {
        check(program.toString(), Files.readString(program));
      }
    }
    assertThat(faults).isEmpty();
    assertThat(stages).containsExactlyInAnyOrderElementsOf(Pipeline.stages());
  }

  @Test
  void inGeneratedPrograms() {
    for (int seed = 0; seed < SEEDS; seed++) {
      check("pure seed " + seed, Generator.pure(seed).text());
      check("seed with exceptions " + seed, Generator.withExceptions(seed).text());
    }
    assertThat(faults).isEmpty();
    assertThat(stages).containsExactlyInAnyOrderElementsOf(Pipeline.stages());
  }

  @Test
  void aTwinGoesThroughThePassesBeforeTheFunctionThatNeedsIt() {
    List<String> seen = new ArrayList<>();
    translate(
        "fun f n = if n = 0 then raise Div else n fun g n = f n handle Div => 0",
        snapshot -> seen.add(snapshot.stage() + " " + snapshot.definitions().get(0).global()));
    assertThat(seen)
        .containsSubsequence(
            "theorems f",
            "lowering g",
            "helpers f_exn",
            "numerals f_exn",
            "recursion f_exn",
            "handlers g",
            "numerals g",
            "recursion g",
            "theorems g")
        .doesNotContain("handlers f_exn", "theorems f_exn");
  }

  private void check(String name, String sml) {
    translate(
        sml,
        snapshot -> {
          stages.add(snapshot.stage());
          IrChecker.faults(snapshot)
              .forEach(fault -> faults.add(name + ", after " + snapshot.stage() + ": " + fault));
          snapshot
              .definitions()
              .forEach(d -> assertThat(IrPrinter.text(d)).contains(d.global().name()));
        });
  }

  private static void translate(String sml, PassObserver observer) {
    List<Translation> unused =
        Samples.translations(Observers.install(Context.EMPTY, observer), sml);
  }
}
