package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smltocoq.source.Diagnostic;

class CausesTest extends SharedSession {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          SYNTAX             # val = 1
          UNBOUND_VALUE      # val x = nothing
          UNBOUND_OTHER      # val x : nothing = 1
          UNBOUND_OTHER      # val x = List.nothing
          UNSUPPORTED        # val x = Posix.Process.fork
          STATIC_SEMANTICS   # val x = 1 + true
          REDUNDANT_MATCH    # fun f _ = 0 | f 1 = 1
          INEXHAUSTIVE_MATCH # fun f 0 = 0
          VALUE_RESTRICTION  # val x = rev []
          UNCAUGHT_EXCEPTION # val x = 1 div 0
          LIMIT              # val x = IntInf.pow (2, 10000000)
          FILE               # :load missing.sml
          COMMAND            # :nonsense
          COQ                # :coq Check nothing.
          UNTRANSLATABLE     # val r = ref not
          """)
  void aDiagnosticHasItsCause(Diagnostic.Cause cause, String input) {
    EventLog log = new EventLog();
    user.session().submit(Input.sml(input), log);
    assertThat(log.diagnostics()).as(log::text).map(Diagnostic::cause).containsExactly(cause);
  }

  @Test
  void aStandingHasItsCause() {
    user.type("val r = ref not");
    user.type("(!! f n ==> m; REQUIRES: true; ENSURES: m > n; !!) fun f n = n + 1");
    user.type("(!! g n ==> m; REQUIRES: true; ENSURES: m > n; !!) fun g n : int = n");
    user.type(":coq Axiom oops : False. Lemma absurd : 1 = 2. destruct oops. Qed.");
    user.type(":coq Lemma open : True.");
    user.type(":status");
    assertThat(user.events(Event.Status.class).get(0).items())
        .map(Event.Status.Item::cause)
        .containsExactly(
            new StandingCause.Untranslated(
                Diagnostic.Cause.UNTRANSLATABLE,
                "`r` keeps a function in a ref or an array (in Coq a cell holds only data)"),
            new StandingCause.Proof(true, List.of()),
            new StandingCause.Counterexample("g 0"),
            new StandingCause.Assumed(),
            new StandingCause.Proof(false, List.of("oops")),
            new StandingCause.Unfinished());
  }
}
