package smltocoq.translate.effects;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import smltocoq.session.CheckReport;
import smltocoq.session.Event;
import smltocoq.session.LiveCoq;
import smltocoq.translate.Samples;
import smltocoq.translate.state.Finding;

class EffectsTest {
  private static final String CHECK =
      "exception Stop fun check n = if n < 0 then raise Stop else n\n";

  static Stream<Named<Path>> programs() throws IOException {
    Path handling = Path.of("src/test/resources/smltocoq/corpus/effects/handling.sml");
    return Stream.concat(
        Samples.in("translate/effects"), Stream.of(Named.of("handling.sml", handling)));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void computesAndCanBeProvedAbout(Path program) throws IOException {
    CheckReport report = Samples.assertHolds(program);
    Map<String, Finding.Rung.Kind> rungs = new HashMap<>();
    report.events(Event.Recursion.class).forEach(e -> rungs.put(e.function(), e.rung()));
    rungs.forEach(
        (function, rung) -> {
          if (rung != Finding.Rung.Kind.GENERAL) {
            assertThat(rungs.get(function + "_exn"))
                .as(function)
                .isNotEqualTo(Finding.Rung.Kind.GENERAL);
          }
        });
  }

  @Test
  void aSearchThatMayNotEndIsPrintedOnce() {
    assertThat(Samples.gallina(CHECK + "fun f n = check n + f (n * n) handle Stop => f (n + 1)"))
        .contains("f n := value_of (f_exn n).")
        .containsOnlyOnce("recursive");
  }

  @Test
  void aHandlerChangesNothingBeforeIt() {
    String before = Samples.gallina(CHECK + "fun double n = 2 * n fun other n = check n");
    String after =
        Samples.gallina(
            CHECK
                + "fun double n = 2 * n fun other n = check n\n"
                + "val a = double (check 1) handle Stop => 0 val b = check 2 handle Stop => 0");
    assertThat(before).doesNotContain("_exn");
    assertThat(after)
        .startsWith(before.stripTrailing())
        .containsOnlyOnce("Equations check_exn")
        .doesNotContain("double_exn", "other_exn");
  }

  @Test
  void aHandlerReachesAValWhoseContractNamesItsCurriedArguments() {
    CheckReport report =
        LiveCoq.assertChecks(
            """
            (!! f n m ==> y; REQUIRES: n >= 0 andalso m > 0; ENSURES: true; DECREASES: n; !!)
            val rec f = fn n => fn m => if n <= 0 then 6 div m else f (n - 1) m
            val a = f 1 0 handle Div => 7
            """);
    assertThat(report.events(Event.Refusal.class)).isEmpty();
    assertThat(report.values()).extracting(CheckReport.Value::sml).contains("7");
  }

  @Test
  void aHandlerRestsOnNoAxiom() {
    String gallina =
        Samples.gallina(CHECK + "val a = check ~1 handle Stop => 1 | Fail s => size s");
    assertThat(LiveCoq.admitted(gallina, "a")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          fun f n = let exception E in if n = 0 then raise E else f (n - 1) handle E => 1 end # new at each call
          fun f g = let exception E in (g () handle E => 1; raise E) end # new at each call
          fun f g = let exception E in g (fn () => raise E) handle E => 1 end # new at each call
          fun f () = let exception E in (E, fn E => true | _ => false) end # new at each call
          fun f (x : 'a) = let exception E of 'a in (raise E x) handle E y => y end val a = f abs 1 # carries only data
          exception F of int -> int val a = (raise F abs) handle F g => g 1 # cannot carry a function
          fun f g = g check + 1 handle Stop => 0 # itself takes a function
          val a = Word8.fromString (Int.toString 999) handle Overflow => NONE # does not say what it raises
          fun f r = Math.sin r handle Stop => 0.0 fun g r = f r # uses `f`, which uses `Math.sin`
          """)
  void refusesWhatItCannotKeep(String program, String reason) {
    assertThat(Samples.refusals(CHECK + program)).contains(reason);
  }
}
