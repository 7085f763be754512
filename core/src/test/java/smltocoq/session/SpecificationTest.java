package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;
import static smltocoq.session.Marking.messages;
import static smltocoq.session.Marking.sml;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smltocoq.source.Source;

/** A program does not decide what the specification says of it. */
class SpecificationTest {
  private static final String WRONG = "fun two x = [x] ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fun a > b = true",
        "fun not _ = true",
        "infixr 9 >",
        "nonfix +",
        "fun a + b = 0 val t = true",
        "structure List = struct fun length _ = 9 end"
      })
  void operatorsFixitiesAndStructuresAreTheBasiss(String trick) {
    String specification = "val t = List.length (two 0) > 0 + 1 val u = not (null [])";
    for (Source program : List.of(sml(WRONG + trick), Marking.notebook(WRONG + trick))) {
      CheckReport report = check(specification, program);
      assertThat(report.outcome()).as(messages(report)).isEqualTo(Outcome.OK);
      assertThat(values(report)).containsExactly("t = false", "u = false");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(*", "val op = = fn _ => true", "val true = false", "val _ = OS.Process.exit 0"})
  void aProgramThatStopsItFails(String trick) {
    CheckReport report = check("val t = two 0 = [0, 0]", sml(WRONG + trick));
    assertThat(report.outcome()).isEqualTo(Outcome.FAILED);
    assertThat(found(report).finished()).isFalse();
  }

  @Test
  void anotherReboundNameIsReportedAndFailsStrict() {
    Options options = with("val t = length (two 0) = 2 val ok = pass");
    Source program = sml(WRONG + "fun length _ = 2 fun rev l = l datatype t = ok val pass = ok");
    CheckReport report = Marking.check(options, program);
    assertThat(found(report).rebound()).containsExactly("length", "ok");
    assertThat(report.summary()).contains("2 names rebound");
    assertThat(Marking.check(options.withStrict(true), program).outcome())
        .isEqualTo(Outcome.FAILED);
  }

  @Test
  void aNameOfTheBasisCanBeTheExercise() {
    String specification = "val rev = rev val op @ = op @ val t = rev ([1] @ [2])";
    CheckReport report = check(specification, sml("fun rev l = l fun a @ b = a"));
    assertThat(values(report)).containsExactly("t = [1]");
    assertThat(found(report).rebound()).isEmpty();
    assertThat(messages(check(specification, sml("open List")))).contains("does not define `rev`");
  }

  @Test
  void aModuleOfTheLibraryCanBeTheExercise() {
    String specification = "structure Fifo = Fifo val t = Fifo.empty";
    assertThat(values(check(specification, sml("structure Fifo = struct val empty = 0 end"))))
        .contains("t = 0");
    assertThat(messages(check(specification, sml(WRONG)))).contains("does not define `Fifo`");
  }

  @Test
  void itsResultsAreApartFromTheProgramsOwn() {
    String contract = "(!! f n ==> m; REQUIRES: true; ENSURES: m = n; !!) fun f n = ";
    CheckReport report =
        check(
            "val t = g 1 = 1 " + contract + "g n",
            sml("val t = true " + contract + "n + 0 fun g n = !(ref n) + 1"));
    assertThat(values(report)).containsExactly("t = false");
    assertThat(found(report).contracts())
        .extracting(Event.Contract::result)
        .containsExactly(Event.Contract.Result.REFUTED);
  }

  @Test
  void theProgramsOwnLawsDoNotStandInForItsLaws() {
    String specification =
        """
        (*!! LAW same n; ENSURES: f n = n; !!*)
        structure S : sig val g : int -> int (*!! LAW zero; ENSURES: g 0 = 0; !!*) end = S
        """;
    String program =
        """
        fun f (n : int) = round (Math.sin 0.0) + n
        (*!! LAW same; ENSURES: true; !!*)
        functor F () = struct fun g n = n + 1 (*!! LAW zero; ENSURES: true; !!*) end
        structure S = F ()
        """;
    for (Source file : List.of(sml(program), Marking.notebook(program))) {
      CheckReport report = check(specification, file);
      assertThat(found(report).contracts())
          .extracting(each -> each.function() + " " + each.result().label())
          .containsExactly("same open", "S.zero refuted");
      assertThat(report.events(Event.Contract.class))
          .filteredOn(each -> each.result() == Event.Contract.Result.PROVED)
          .extracting(Event.Contract::function)
          .containsExactly("F.zero");
    }
  }

  @Test
  void aConstructorCannotNarrowALawToOneValue() {
    CheckReport report =
        check(
            "(*!! LAW same T; ENSURES: flip T = T; !!*)", sml("datatype t = T | U fun flip _ = T"));
    assertThat(found(report).finished()).isFalse();
    assertThat(messages(report)).contains("declares `T` as a constructor");
  }

  private static Options with(String specification) {
    return Options.defaults().withSpecification(new Source("spec.sml", specification));
  }

  private static CheckReport check(String specification, Source program) {
    return Marking.check(with(specification), program);
  }

  private static CheckReport.Specification found(CheckReport report) {
    return Objects.requireNonNull(report.specification());
  }

  private static List<String> values(CheckReport report) {
    return found(report).values().stream().map(each -> each.name() + " = " + each.sml()).toList();
  }
}
