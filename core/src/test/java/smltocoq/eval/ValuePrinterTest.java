package smltocoq.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ValuePrinterTest {
  private final Interpreter sml = new Interpreter();

  @Test
  void valuesPrintAsTheyAreWritten() {
    sml.run("infix ++ datatype t = L of int | ++ of t * t exception E of t");
    for (String value :
        List.of(
            "((), ~1, 1.5, 1E~7, 0wxFF, #\"\\\"\", \"\\^[[0m\\200\", true, LESS)",
            "{1 = [], 10 = NONE, a = SOME (SOME (ref [1]))}",
            "((L 1 ++ L 2) ++ L 3, SOME (E (L 1 ++ L 2)))",
            "(Vector.fromList [1], SOME (Array.fromList []), Substring.full \"a\")")) {
      assertThat(sml.value(value)).isEqualTo(value);
    }
  }

  @Test
  void functionsAndAbstractValuesAreHidden() {
    sml.run(
        """
        structure S :> sig type t val x : t end = struct datatype t = X val x = X end
        abstype u = U with val u = U end
        """);
    assertThat(sml.value("(hd, S.x, u, TextIO.stdOut)")).isEqualTo("(fn, -, -, -)");
  }

  @Test
  void longDeepAndCyclicValuesAreCutShort() {
    sml.run(
        """
        datatype t = L | N of t * t | R of t ref
        fun full 0 = L | full n = let val t = full (n - 1) in N (t, t) end
        """);
    assertThat(sml.value("List.tabulate (1000, fn i => i)")).endsWith(", 98, 99, ...]");
    assertThat(sml.value("StringCvt.padLeft #\"a\" 100000 \"\"")).endsWith("a\"...").hasSize(2005);
    assertThat(sml.value("full 1000")).contains("...").hasSizeLessThan(2500);
    assertThat(sml.value("let val r = ref L in r := R r; r end")).isEqualTo("ref (R ...)");
    assertThat(sml.value("~ (IntInf.pow (10, 5000) + 7)"))
        .matches("~10+\\.\\.\\.0+7 \\(\\* 5,001 digits \\*\\)");
  }
}
