package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class InvalidTextTest {
  @Test
  void aTextIsInvalidOnlyIfNoFurtherLinesCanMendIt() {
    try (Session session = Session.open(Options.defaults().withCoq(false))) {
      assertThat(
              List.of(
                  "val = 3",
                  "1 + 2)",
                  "val s = \"open\n",
                  "%nonsense",
                  "%undo 3",
                  "%type )",
                  "%sml let val x = 1\n%status"))
          .allMatch(text -> session.isInvalid(Language.SML, text))
          .noneMatch(text -> session.completeness(Language.SML, text) == Completeness.INCOMPLETE);
      assertThat(
              List.of(
                  "",
                  "val x = 1",
                  "val x =",
                  "let val x = 1",
                  "(* open",
                  "val x = unbound",
                  "1 +",
                  "%status",
                  "%prove f",
                  "%prove f\nintros [",
                  "%%coq\nCheck (1"))
          .noneMatch(text -> session.isInvalid(Language.SML, text));
      assertThat(session.isInvalid(Language.COQ, "intros; lia.")).isFalse();
    }
  }
}
