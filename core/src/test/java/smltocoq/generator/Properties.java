package smltocoq.generator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smltocoq.eval.Interpreter;
import smltocoq.session.BatchRun;
import smltocoq.session.CheckReport;
import smltocoq.session.Event;
import smltocoq.session.EventLog;
import smltocoq.session.Input;
import smltocoq.session.LiveCoq;
import smltocoq.session.Options;
import smltocoq.session.Outcome;
import smltocoq.session.Session;
import smltocoq.source.Source;

/** What must hold of every generated program. Each method gives the fault, if there is one. */
final class Properties {
  private Properties() {}

  static Optional<String> fault(Program program, PolyMl.Outcome oracle) {
    return orCrash(() -> disagreementWithPoly(program, oracle)).or(() -> translationFault(program));
  }

  /** The properties that need no Poly/ML. */
  static Optional<String> translationFault(Program program) {
    return orCrash(() -> dependenceOnInputs(program).or(() -> disagreementWithCoq(program)));
  }

  private static Optional<String> orCrash(Supplier<Optional<String>> property) {
    try {
      return property.get();
    } catch (RuntimeException | AssertionError crash) {
      return Optional.of("crash: " + crash);
    }
  }

  static Optional<String> disagreementWithPoly(Program program, PolyMl.Outcome oracle) {
    if (oracle.status() != PolyMl.Status.FINISHED) {
      return Optional.of("generator: " + oracle.status() + " " + oracle.problem());
    }
    String ours = new Interpreter().run(program.printingText()).output();
    return ours.equals(oracle.output())
        ? Optional.empty()
        : Optional.of("evaluator: " + ours + "where Poly/ML prints " + oracle.output());
  }

  static Optional<String> dependenceOnInputs(Program program) {
    Options options = Options.defaults().withCoq(false);
    BatchRun file = BatchRun.of(new Source("test.sml", program.text()), options);
    List<String> whole = words(file.gallina());
    EventLog typed = new EventLog();
    List<String> inPieces = words(savedAfterTyping(program, options, typed));
    List<String> bugs = Stream.concat(file.log().bugs().stream(), typed.bugs().stream()).toList();
    if (!bugs.isEmpty()) {
      return Optional.of("bug: " + bugs.get(0));
    }
    int at = Arrays.mismatch(whole.toArray(), inPieces.toArray());
    return at < 0
        ? Optional.empty()
        : Optional.of(
            "inputs: the file has " + excerpt(whole, at) + ", the prompt " + excerpt(inPieces, at));
  }

  private static String savedAfterTyping(Program program, Options options, EventLog log) {
    try (Session session = Session.open(options)) {
      program.inputs().forEach(input -> session.submit(Input.sml(input.text()), log));
      Path saved = Files.createTempFile("typed", ".v");
      session.submit(Input.sml(":save --force --no-library " + saved), log);
      String text = Files.readString(saved);
      Files.delete(saved);
      return text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<String> disagreementWithCoq(Program program) {
    CheckReport report = LiveCoq.check(program.text());
    if (report.outcome() == Outcome.OK) {
      return Optional.empty();
    }
    Stream<String> refusals =
        report.events(Event.Refusal.class).stream().map(r -> r.diagnostic().message());
    Stream<String> rejections =
        report.events(Event.Verdict.class).stream()
            .filter(v -> !v.accepted())
            .map(Event.Verdict::detail);
    Stream<String> values =
        report.values().stream().filter(v -> !v.agrees()).map(CheckReport.Value::toString);
    return Optional.of(
        "check "
            + report.summary()
            + ": "
            + Stream.of(rejections, values, refusals)
                .flatMap(s -> s)
                .collect(Collectors.joining("\n")));
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }

  private static List<String> excerpt(List<String> words, int from) {
    return words.stream().skip(from).limit(10).toList();
  }
}
