package smltocoq.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import smltocoq.session.Code;
import smltocoq.session.Event;
import smltocoq.source.Diagnostic;
import smltocoq.source.Source;

class TerminalTextTest {
  private final TerminalText narrow = new TerminalText(() -> 30, false);

  @Test
  void breaksAMessageBetweenWordsAndCutsItsExcerpt() {
    Source source = new Source("f", "val aLongName = anotherLongName + 1");
    assertThat(
            narrow.apply(
                new Event.Problem(
                    Diagnostic.error(source.span(), "this message `is wider` than the terminal"))))
        .isEqualTo(
            """
            f:1:1: error: this message
                `is wider` than the
                terminal
              val aLongName = anothe...
              ^^^^^^^^^^^^^^^^^^^^^^\
            """);
  }

  @Test
  void breaksAValueBetweenItsItems() {
    String value = "val l = [\"one two\", \"three four\"] : string list";
    assertThat(narrow.apply(new Event.Binding(Code.sml(value))))
        .isEqualTo("val l = [\"one two\",\n    \"three four\"] : string\n    list");
  }

  @Test
  void underlinesWhatAStepChangesIfThereIsColour() {
    Event steps =
        new Event.Steps(List.of(new Event.Steps.Line("→", Code.sml("a + f b"), 4, 7, "")));
    assertThat(narrow.apply(steps)).isEqualTo("→ a + f b\n      ^^^");
    assertThat(new TerminalText(() -> 80, true).apply(steps))
        .isEqualTo("→ a + \u001b[4;1mf b\u001b[0m");
    assertThat(new TerminalText(() -> 8, true).apply(steps)).contains("f\u001b[0m\n    ");
  }

  @Test
  void keepsATablesLastColumn() {
    assertThat(
            narrow.apply(
                new Event.Table("Help", List.of(List.of(":undo", "take back the last input")))))
        .isEqualTo("Help\n  :undo  take back the last\n         input");
  }
}
