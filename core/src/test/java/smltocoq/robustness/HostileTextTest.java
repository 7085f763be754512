package smltocoq.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import smltocoq.session.BatchRun;
import smltocoq.session.LiveCoq;
import smltocoq.session.Options;
import smltocoq.source.Source;

/**
 * No comment, string or name of a program acts on Coq, or on the terminal that shows the output.
 */
class HostileTextTest {
  private static final String AXIOM = " Axiom evil : False. ";
  private static final List<String> COMMENT_TEXTS =
      List.of(
          "\"",
          "\" (* \" *) \"",
          "(* \" *)",
          "\"\"\"",
          "{{ \" }}",
          "( * * )",
          "<prompt>Coq < 1 || 0 < </prompt>",
          "\033[2J\u009B\u202E\0");
  private static final List<String> STRING_TEXTS =
      List.of(
          "\\\".",
          "\\\"\\\".",
          "*)",
          "(*",
          "\\\\\\\".",
          "\\n.\\n",
          "\\027[2J\\155\\000\\r",
          "\u202E");
  private static final List<String> NAMES =
      List.of("Axiom", "Qed", "Load", "Drop", "Quit", "**", "<*>", "$*", "\\", "`");

  @Test
  void keepsCommentsStringsAndNamesInTheirPlace() {
    StringBuilder program = new StringBuilder();
    for (String text : COMMENT_TEXTS) {
      String comment = "(* " + text + AXIOM + text + " *)";
      program.append("%1$s\nfun f x = %1$s x + 1 %1$s\n(* %2$s *)\n".formatted(comment, text));
    }
    for (int i = 0; i < STRING_TEXTS.size(); i++) {
      String string = '"' + STRING_TEXTS.get(i) + AXIOM + '"';
      program.append(
          "fun is%1$d %2$s = true | is%1$d _ = raise Fail %2$s\nval s%1$d = (%2$s, is%1$d %2$s)\n"
              .formatted(i, string));
    }
    for (String name : NAMES) {
      program.append(
          "infix %1$s fun a %1$s b = # %1$s { %1$s = a - b} val n = 3 %1$s 1\n".formatted(name));
    }
    LiveCoq.assertChecks(program.toString());
    assertInert(
        program
            + "fun refused () = TextIO.openIn \"*)"
            + AXIOM
            + "\" fun op *** x = use x val y = op *** ");
  }

  @Test
  void keepsAFilesNameOutOfCoq() {
    String gallina =
        BatchRun.of(
                new Source("x*)" + AXIOM + "(*\"\033.sml", "val r = ref not val y = !r"),
                Options.defaults())
            .gallina();
    assertInertGallina(gallina);
  }

  private static void assertInert(String program) {
    BatchRun result = BatchRun.of(program);
    assertThat(result.messages()).doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\\n\\t]]");
    assertInertGallina(result.gallina());
  }

  private static void assertInertGallina(String gallina) {
    assertThat(gallina).isNotEmpty().doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\\n\\t]]");
    assertThat(LiveCoq.ask(gallina, "Locate evil.")).contains("No object");
  }
}
