package smltocoq.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import smltocoq.session.BatchRun;
import smltocoq.session.LiveCoq;
import smltocoq.session.Outcome;

/** Programs of absurd shape are refused where they pass a limit; all below it are translated. */
class SizeLimitsTest {
  private static final int ABSURD = 100_000;
  private static final int LARGE = 500;

  static Stream<Named<IntFunction<String>>> shapes() {
    return Stream.of(
        nested("val x = ", "(", "1", ")"),
        nested("val x = ", "1 + (", "1", ")"),
        nested("val x = ", "let val y = 1 in ", "y", " end"),
        nested("fun f n = ", "if n = 0 then 1 else ", "2", ""),
        nested("fun f n = ", "case n of 0 => 1 | _ => ", "2", ""),
        nested("fun f b = ", "b andalso ", "b", ""),
        nested("val x = ", "1 + ", "1", ""),
        nested("val x = ", "1 :: ", "[]", ""),
        nested("val x = ", "", "1", " : int"),
        nested("val x = (", "print \"\"; ", "1)", ""),
        nested("fun f [", "_, ", "_] = 1 | f _ = 0", ""),
        nested("val ", "(", "x", ")", " = 1"),
        nested("type t = ", "int -> ", "int", ""),
        nested("type t = ", "", "int", " list"),
        nested("", "local in ", "val x = 1", " end"),
        nested("", "structure S = struct ", "val x = 1", " end"));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void refusesAtAStatedLimit(IntFunction<String> shape) {
    BatchRun result = BatchRun.of(shape.apply(ABSURD));
    assertThat(result.outcome()).isEqualTo(Outcome.FAILED);
    assertThat(result.messages())
        .containsPattern("^t.sml:1:\\d+: error: .*the limit is [0-9,]+")
        .hasSizeLessThan(1000);
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void translatesWhatIsOnlyLarge(IntFunction<String> shape) {
    BatchRun result = BatchRun.of(shape.apply(LARGE));
    assertThat(result.outcome()).as(result.messages()).isEqualTo(Outcome.OK);
  }

  @Test
  void refusesTooLongATextOrNumber() {
    assertThat(BatchRun.of(" ".repeat(16_000_001)).messages())
        .contains("t.sml:1:1: error: this text is too long");
    assertThat(BatchRun.of("val x = " + "9".repeat(ABSURD)).messages())
        .contains("t.sml:1:9: error: this number is too long");
  }

  @Test
  void checksAListOfAHundredThousandElements() {
    LiveCoq.assertChecks("val total = foldl op + 0 [" + "1, 2, ".repeat(ABSURD / 2) + "3]");
  }

  @Test
  void takesLongAndDeepComments() {
    String comment = "(* ".repeat(ABSURD) + "*) ".repeat(ABSURD);
    assertThat(BatchRun.of(comment + "val x = 1").gallina()).contains("Definition x");
  }

  private static Named<IntFunction<String>> nested(
      String start, String open, String core, String close) {
    return nested(start, open, core, close, "");
  }

  private static Named<IntFunction<String>> nested(
      String start, String open, String core, String close, String end) {
    IntFunction<String> shape = n -> start + open.repeat(n) + core + close.repeat(n) + end;
    return named(shape.apply(2), shape);
  }
}
