package smltocoq.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticTest {
  @Test
  void underlinesThePlaceAcrossTabs() {
    assertThat(at("val x =\n\t1 + true", "true").withHint("try 2").render())
        .isEqualTo(
            """
            f.sml:2:6: error: wrong
                  1 + true
                      ^^^^
              hint: try 2\
            """);
  }

  @Test
  void underlinesOnlyTheFirstLineOfALongPlace() {
    assertThat(at("f (a,\n b)", "(a,\n b)").excerpt()).isEqualTo("  f (a,\n    ^^^");
  }

  @Test
  void showsAWindowOfALongLine() {
    List<String> lines =
        at("1, ".repeat(5000) + "true" + ", 1".repeat(5000), "true").excerpt().lines().toList();
    assertThat(lines.get(0)).hasSizeLessThan(200).startsWith("  ...").endsWith("...");
    assertThat(lines.get(1).indexOf("^^^^")).isEqualTo(lines.get(0).indexOf("true"));
  }

  @Test
  void spellsOutWhatWouldActOnATerminal() {
    assertThat(at("(* \033[2J \u009B \u202E *) x", "x").excerpt())
        .isEqualTo("  (* \\027[2J \\155 \\u202E *) x\n" + " ".repeat(28) + "^");
  }

  private static Diagnostic at(String text, String place) {
    int start = text.indexOf(place);
    return Diagnostic.error(
        new Span(new Source("f.sml", text), start, start + place.length()), "wrong");
  }
}
