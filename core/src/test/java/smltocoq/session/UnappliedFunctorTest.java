package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A function that has only a comment for its Gallina is always reported. */
class UnappliedFunctorTest {
  private static final String SAFE =
      """
      signature S = sig val next : int -> int end
      functor Safe (X : S) = struct fun step n = X.next n handle Div => 0 end
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          val x = 1                                                                          | REFUSED
          structure A = Safe (fun next n = 1 div n)                                          | OK
          functor Outer (X : S) = struct structure A = Safe (X) end                          | REFUSED
          functor Outer (X : S) = Safe (X)                                                   | REFUSED
          functor Outer (X : S) = Safe (X) structure A = Outer (fun next n = 1 div n)        | OK
          structure A = Safe (fun next n = size (Word.toString (valOf (Word.fromString "")))) | REFUSED
          """)
  void aHandlerHasGallinaOnlyWhereItsFunctorIsApplied(String rest, Outcome outcome) {
    BatchRun translated = BatchRun.of(SAFE + rest);
    assertThat(translated.outcome()).as(translated.messages()).isEqualTo(outcome);
    for (CheckReport report :
        List.of(LiveCoq.check(SAFE + rest), Marking.check(Marking.notebook(SAFE, rest)))) {
      assertThat(report.outcome()).isEqualTo(outcome);
      assertThat(report.events(Event.Refusal.class).stream().flatMap(each -> each.names().stream()))
          .containsExactlyElementsOf(outcome == Outcome.OK ? List.of() : List.of("step"));
    }
  }

  @Test
  void aSessionListsItUntilThen() {
    try (Session session = Session.open(Options.defaults().withCoq(false))) {
      EventLog log = new EventLog();
      assertThat(session.submit(Input.sml(SAFE), event -> {})).isEqualTo(Outcome.OK);
      session.submit(Input.sml(":status"), log);
      assertThat(log.text()).contains("step is refused");
      assertThat(session.pendingRefusals()).hasSize(1);
      session.submit(Input.sml("structure A = Safe (fun next n = n)"), event -> {});
      assertThat(session.pendingRefusals()).isEmpty();
    }
  }
}
