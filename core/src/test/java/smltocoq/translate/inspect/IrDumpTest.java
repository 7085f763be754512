package smltocoq.translate.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import smltocoq.translate.Samples;
import smltocoq.translate.define.Pipeline;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Val;

/** The switch is a system property and writes to standard error, so nothing may run beside it. */
@Isolated
class IrDumpTest {
  private static final String PROGRAM =
      """
      fun count ("a" :: rest) = 1 + count rest
        | count (_ :: rest) = count rest
        | count [] = 0
      val n = count (tl []) handle Empty => ~1
      """;

  @Test
  void printsTheChosenPassesInSmlsNotation() {
    assertThat(dump("lowering,patterns"))
        .isEqualTo(
            """
            (* after lowering *)
            fun count : string list -> int
              | ("a" :: rest) => 1 + (count rest)
              | (_ :: rest/2) => count rest/2
              | nil => 0

            (* after patterns *)
            fun count : string list -> int
              | (s :: rest) =>
                  if s = "a"
                  then 1 + (count rest)
                  else count rest
              | nil => 0

            (* after lowering *)
            val n : int =
              (count (tl [])) handle
                | Empty => ~1

            (* after patterns *)
            val n : int =
              case tl_exn [] of
                | (Returns l) => count l
                | (Raises e) =>
                    if caught Empty e
                    then ~1
                    else raise e

            """);
  }

  @Test
  void withNoValuePrintsEveryPass() {
    assertThat(dump(""))
        .contains(
            Pipeline.stages().stream()
                .map(s -> "(* after " + s + " *)")
                .filter(s -> !s.contains("helpers"))
                .toList());
  }

  @Test
  void aWrongNameIsAnsweredWithTheRightOnes() {
    assertThat(dump("paterns"))
        .contains("no pass is called `paterns`", "patterns, ")
        .doesNotContain("(* after");
  }

  @Test
  void showsAFaultBelowItsDefinition() {
    StringBuilder text = new StringBuilder();
    Val wrong = new Val(Global.generated("x", Builtins.INT), Exprs.UNIT, Origin.NONE);
    IrDump.of("", List.of("p"), text::append)
        .after(new Snapshot("p", List.of(wrong), global -> true));
    assertThat(text)
        .contains("val x : int = ()\n(* FAULT: `x` is ill typed: `()` has the type `unit` where");
  }

  /** What the switch prints. It must not change the Gallina. */
  private static String dump(String selection) {
    String undisturbed = Samples.gallina(PROGRAM);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream err = System.err;
    System.setErr(new PrintStream(bytes, true, UTF_8));
    System.setProperty(IrDump.PROPERTY, selection);
    try {
      assertThat(Samples.gallina(PROGRAM)).isEqualTo(undisturbed);
    } finally {
      System.clearProperty(IrDump.PROPERTY);
      System.setErr(err);
    }
    return bytes.toString(UTF_8);
  }
}
