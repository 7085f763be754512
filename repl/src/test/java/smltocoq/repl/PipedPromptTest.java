package smltocoq.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PipedPromptTest {
  @Test
  void goesOnAfterAFailedInputAndCountsLinesFromTheStart() {
    Result result = pipe("val a = 1;\n\nval b = a +\n  true;\nval c = a + 1\n:type nothing");
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out()).contains("val a = 1", "val c = 2").doesNotContain("sml>", "\033");
    assertThat(result.err()).containsPattern("stdin:[34]:").contains("stdin:6:7: error:");
  }

  @Test
  void keepsTogetherWhatOnlyLooksFinished() {
    Result result =
        pipe(
            """
            fun f 0 = 1

            (* the other case *)
              | f n = let val m = n; in m end

            and g n = f n
              : int
            val s = "a;" (* ;

            :quit *)
            val r = g
              5;
            """);
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).contains("val r = 5 : int");
  }

  @Test
  void takesCommandsBetweenDeclarationsAndStopsAtQuit() {
    Result result = pipe("val x = 1;\nval x = \"two\"\n:undo\n:type x\n:quit\nval late = y;");
    assertThat(result.exitCode()).isZero();
    assertThat(result.out()).endsWith("int\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
  void readsEachEncoding(Charset encoding) {
    byte[] input = "val n = size \"é\";\r\nval m = n + 1".getBytes(encoding);
    assertThat(new InProcess(input, System.getenv()).run("--no-coq").out())
        .contains("val m = 3 : int");
  }

  @Test
  void spellsOutEscapesThatAProgramPrints() {
    Result result = pipe("(* \033[2J *) val s = \"\\027[2J\"; print s; raise Fail s;");
    assertThat(result.out() + result.err()).contains("\\027[2J").doesNotContain("\033");
  }

  private static Result pipe(String text) {
    return new InProcess(text).run("--no-coq");
  }
}
