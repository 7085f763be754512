package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import smltocoq.coq.Assumptions;
import smltocoq.coq.Enclosure;
import smltocoq.coq.Prover;
import smltocoq.coq.Reply;
import smltocoq.coq.Script;
import smltocoq.coq.Sentences;
import smltocoq.session.check.ProgramCheck;
import smltocoq.session.document.CoqLink;
import smltocoq.session.run.DeepStackThread;
import smltocoq.session.run.EventChannel;
import smltocoq.source.Source;

/**
 * One warm coqtop, with coq-lib loaded, that all tests share. Each call starts from the state just
 * after the header, so nothing is left over from another test.
 */
public final class LiveCoq {
  private static final Options OPTIONS = Options.defaults();
  private static final EventChannel CHANNEL = new EventChannel();
  private static final CoqLink COQ =
      new CoqLink(CoqLink.launcher(OPTIONS), OPTIONS.coqTimeout(), CHANNEL, notice -> {});

  private LiveCoq() {}

  /** Coq's error, or the obligations that it leaves open; empty if it accepts all of the text. */
  public static synchronized Optional<String> rejection(String gallina) {
    try {
      run(gallina);
      return Optional.empty();
    } catch (CoqLink.Rejection rejection) {
      return Optional.of(rejection.answer());
    }
  }

  public static void assertAccepts(String gallina) {
    assertThat(rejection(gallina)).as("Coq's objection to:%n%s%n", gallina).isEmpty();
  }

  /** Asserts that Coq accepts each sentence without a warning. */
  public static synchronized void assertQuiet(String gallina) {
    Script script = Script.EMPTY;
    for (String sentence : Sentences.split(gallina).texts()) {
      Prover.Result result = COQ.prover().run(script, sentence, COQ.limit());
      assertThat(result.reply().failure()).as(sentence).isNull();
      assertThat(result.reply().messages()).as(sentence).noneMatch(Reply.Message::warning);
      script = result.script();
    }
  }

  /** Coq's answer, on one line, to a query after a text. A text that was just run is not rerun. */
  public static synchronized String ask(String gallina, String query) {
    Reply reply = COQ.prover().run(accepted(gallina), query, COQ.limit()).reply();
    assertThat(reply.failure()).as(query).isNull();
    return reply.text().strip().replaceAll("\\s+", " ");
  }

  /** What Coq prints for a sentence after a text and more sentences; nothing if it rejects it. */
  public static synchronized String answer(String gallina, List<String> more, String sentence) {
    Script script = Script.EMPTY;
    for (String earlier : Sentences.split(gallina).texts()) {
      script = script.plus(earlier);
    }
    for (String earlier : more) {
      script = script.plus(earlier);
    }
    Reply reply = COQ.prover().run(script, sentence, COQ.limit()).reply();
    return reply.accepted() ? reply.text() : "";
  }

  /** Coq's reply to a sentence after a text, where coq-lib's searches get so many steps. */
  static synchronized Reply within(String gallina, String sentence, long steps) {
    Script script = Script.EMPTY;
    for (String earlier : Sentences.split(gallina).texts()) {
      script = script.plus(earlier);
    }
    return COQ.prover().run(script, sentence, COQ.limit(), steps).reply();
  }

  /** The admitted statements and axioms on which a constant of the text rests. */
  public static synchronized List<String> admitted(String gallina, String constant) {
    return new Assumptions(COQ.prover(), accepted(gallina), Enclosure.NONE, COQ.limit())
        .of(constant).stream().map(Assumptions.Assumption::name).toList();
  }

  /** What {@code smltocoq check} finds of a program. A fallback fails the test. */
  public static synchronized CheckReport check(String sml) {
    List<Source> program = List.of(new Source("test.sml", sml));
    return withoutFallback(
        DeepStackThread.once(() -> ProgramCheck.run(program, OPTIONS, CHANNEL, COQ)));
  }

  /** The report, once it is asserted that Coq took all of the Gallina in its first shape. */
  public static CheckReport withoutFallback(CheckReport report) {
    assertThat(EventLog.of(report).fallbacks()).as("fallbacks").isEmpty();
    return report;
  }

  /** Asserts that nothing is refused, Coq accepts the Gallina, and every value agrees. */
  public static CheckReport assertChecks(String sml) {
    CheckReport report = check(sml);
    List<String> findings = new ArrayList<>(List.of(EventLog.of(report).text()));
    report.values().stream().filter(v -> !v.agrees()).forEach(v -> findings.add(v.toString()));
    assertThat(report.outcome())
        .as("%s%n%s%n", sml, String.join("\n", findings))
        .isEqualTo(Outcome.OK);
    return report;
  }

  private static Script accepted(String gallina) {
    try {
      return run(gallina);
    } catch (CoqLink.Rejection rejection) {
      throw new AssertionError(rejection.answer() + "\nin:\n" + gallina, rejection);
    }
  }

  private static Script run(String gallina) throws CoqLink.Rejection {
    Sentences sentences = Sentences.split(gallina);
    if (!sentences.isFinished()) {
      throw new CoqLink.Rejection("a sentence or a comment does not end");
    }
    Script script = COQ.extend(Script.EMPTY, sentences.texts(), COQ.limit());
    COQ.requireNoObligations(script);
    return script;
  }
}
