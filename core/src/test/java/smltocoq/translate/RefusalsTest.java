package smltocoq.translate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import smltocoq.session.LiveCoq;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.state.Finding;

class RefusalsTest {
  private static List<String> refusals(String sml) {
    return Samples.findings(sml, Finding.Refused.class).stream()
        .map(refused -> refused.diagnostic().headline())
        .toList();
  }

  @Test
  void aRefusalGivesItsPlaceAndTheChainOfDependence() {
    assertThat(refusals("val r = use\nfun f () = r\nfun g () = (f (); 1)"))
        .containsExactly(
            "test.sml:1:9: warning: not translated: `r` uses `use` (input and files)",
            "test.sml:2:12: warning: not translated: `f` uses `r`, which uses `use` (input and files) at 1:9",
            "test.sml:3:13: warning: not translated: `g` uses `f`, which uses `r`, which uses `use` (input and files) at 1:9");
  }

  @Test
  void aRefusalCarriesTheCauseAtTheEndOfItsChain() {
    Cause input = new Cause.MissingFromLibrary("use", Cause.MissingFromLibrary.Gap.INPUT);
    assertThat(Samples.findings("fun spin () = use \"a\"\nval a = spin ()", Finding.Refused.class))
        .extracting(Finding.Refused::cause, Finding.Refused::reason)
        .containsExactly(
            tuple(input, "`spin` uses `use` (input and files)"),
            tuple(input, "`a` uses `spin`, which uses `use` (input and files) at 1:15"));
  }

  @Test
  void theRestOfTheProgramIsTranslated() {
    String sml = "fun spin () = TextIO.stdIn\nval a = spin () and b = 2\nval c = b + 1";
    assertThat(Samples.shown(sml))
        .contains("(* Not translated: `spin` uses `TextIO.stdIn` (input and files). *)");
    assertThat(LiveCoq.ask(Samples.gallina(sml), "Compute c.")).isEqualTo("= 3 : Z");
  }

  @Test
  void aRefusedTypeRefusesItsConstructors() {
    assertThat(refusals("datatype cell = Cell of Timer.cpu_timer | Gone\nval g = Gone"))
        .containsExactly(
            "test.sml:1:17: warning: not translated: `cell` uses `Timer.cpu_timer` (clocks)",
            "test.sml:2:9: warning: not translated: `g` uses `cell`, which uses `Timer.cpu_timer` (clocks) at 1:17");
  }

  @Test
  void aRefusedContractLeavesItsFunction() {
    String sml = "(!! f x ==> y; REQUIRES: Math.sin 1.0 > 0.0; ENSURES: y > x; !!) fun f x = x + 1";
    assertThat(refusals(sml))
        .singleElement()
        .asString()
        .contains("the contract of `f` uses `Math.sin`");
    assertThat(LiveCoq.ask(Samples.gallina(sml), "Compute f 1.")).isEqualTo("= 2 : Z");
  }

  @Test
  void whatIsRefusedHalfWayLeavesNothingBehind() {
    String sml = "fun f n = let datatype t = A val p = {x = A} in Math.sin n end\nval q = {x = 1}";
    assertThat(Samples.gallina(sml)).doesNotContain("Inductive");
    assertThat(LiveCoq.ask(Samples.gallina(sml), "Compute rid_1_x q.")).isEqualTo("= 1 : Z");
  }
}
