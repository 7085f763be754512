package smltocoq.generator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import smltocoq.eval.Interpreter;
import smltocoq.session.BatchRun;
import smltocoq.session.CheckReport;
import smltocoq.session.Event;
import smltocoq.session.EventLog;
import smltocoq.session.Input;
import smltocoq.session.Options;
import smltocoq.session.Outcome;
import smltocoq.session.Session;
import smltocoq.source.Diagnostic;
import smltocoq.source.Source;
import smltocoq.translate.Samples;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.state.Finding;

/** What must hold of every generated program. Each method gives the fault, if there is one. */
final class Properties {
  private Properties() {}

  /** The properties that need no Poly/ML. The checker has Coq check a program's text. */
  static Optional<String> translationFault(Program program, Function<String, CheckReport> checker) {
    return orCrash(
        () ->
            dependenceOnInputs(program)
                .or(() -> disagreementWithCoq(program, checker.apply(program.text()))));
  }

  static Optional<String> orCrash(Supplier<Optional<String>> property) {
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

  /** A value that Coq gives up on, for want of time or of stack, is a fault like a wrong one. */
  private static Optional<String> disagreementWithCoq(Program program, CheckReport report) {
    EventLog log = EventLog.of(report);
    List<String> faults = new ArrayList<>();
    log.events(Event.Verdict.class).stream()
        .filter(verdict -> !verdict.accepted())
        .forEach(verdict -> faults.add("rejection: " + verdict.detail()));
    log.fallbacks().forEach(fallback -> faults.add("fallback: " + fallback));
    report.values().stream()
        .filter(value -> !value.agrees())
        .forEach(
            value ->
                faults.add(
                    "value: " + value.detail() + " for " + value.name() + " = " + value.sml()));
    log.diagnostics().stream()
        .filter(problem -> problem.cause() == Diagnostic.Cause.LIMIT || problem.cause().isBug())
        .forEach(problem -> faults.add("problem: " + problem.message()));
    boolean refused = report.outcome() == Outcome.REFUSED;
    if (refused && !isRightlyRefused(program)) {
      log.events(Event.Refusal.class)
          .forEach(refusal -> faults.add("refusal: " + refusal.diagnostic().message()));
    } else if (!refused && report.outcome() != Outcome.OK && faults.isEmpty()) {
      faults.add("outcome: " + report.summary() + "\n" + log.text());
    }
    return faults.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", faults));
  }

  /** Whether each refusal is one that the docs give for something that the program has. */
  private static boolean isRightlyRefused(Program program) {
    return program.features().contains(Feature.NESTED_BEYOND_POSITIVITY)
        && Samples.findings(program.text(), Finding.Refused.class).stream()
            .allMatch(refused -> refused.cause() instanceof Cause.NotPositive);
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }

  private static List<String> excerpt(List<String> words, int from) {
    return words.stream().skip(from).limit(10).toList();
  }
}
