package smltocoq.session.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.BoundContract;
import smltocoq.eval.runtime.EvaluationLimits;
import smltocoq.eval.step.Line;
import smltocoq.eval.step.Stepper;
import smltocoq.eval.step.Trace;
import smltocoq.session.Code;
import smltocoq.session.Event;
import smltocoq.session.contracts.ContractTester;
import smltocoq.session.contracts.Counterexample;
import smltocoq.session.proof.Services;
import smltocoq.session.run.InputFailure;
import smltocoq.session.state.CurrentClaims;
import smltocoq.session.state.SessionState;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/** Answers one {@code :step}. It changes nothing, so a later page is found by starting again. */
final class StepCommand {
  private static final Pattern OPTION = Pattern.compile("(--[a-z]+)(?:[ =]+([^\\s;]+))?");
  private static final int USUAL_STEPS = 60;
  private static final int MOST_STEPS = 5_000;
  private static final int FURTHEST = 1_000_000;

  private final SessionState state;
  private final Services services;
  private final Request request;
  private final Request expression;
  private int from;
  private int steps = USUAL_STEPS;
  private @Nullable Span refuted;

  StepCommand(SessionState state, Services services, Request request) {
    this.state = state;
    this.services = services;
    this.request = request;
    this.expression = request.withoutOptions();
  }

  Event answer() {
    readOptions();
    Trace trace = trace();
    List<Event.Steps.Line> lines = new ArrayList<>();
    for (Line line : trace.lines()) {
      lines.add(shown(!lines.isEmpty() ? "→" : from > 0 ? "→*" : "", line));
    }
    if (trace.cut()) {
      lines.add(words("cut after step " + (from + steps) + "; for more, " + sequel()));
    }
    if (trace.result() != null) {
      lines.add(shown("→*", trace.result()));
    } else if (!trace.trouble().isEmpty()) {
      lines.add(words(trace.trouble()));
    }
    return new Event.Steps(lines);
  }

  /** What the trace of a text ends in. Empty if it is no expression, or is not seen to end. */
  static Optional<String> lastLine(SessionState state, Services services, Source text) {
    try {
      Stepper.Subject subject = services.interpreter().prepare(state.environments(), text);
      Trace trace = trace(services, subject, 0, 0);
      return (trace.cut() || !trace.trouble().isEmpty())
          ? Optional.ofNullable(trace.result()).map(Line::sml)
          : Optional.of(trace.lines().get(0).sml());
    } catch (SourceError | InputFailure rejected) {
      return Optional.empty();
    }
  }

  private void readOptions() {
    Span all = request.argument();
    Matcher option =
        OPTION.matcher(all.source().text()).region(all.start(), expression.argument().start());
    while (option.find()) {
      switch (option.group(1)) {
        case "--from" -> from = number(option, 0, FURTHEST);
        case "--steps" -> steps = number(option, 1, MOST_STEPS);
        case "--refuted" -> {
          if (option.group(2) == null || !expression.word().isEmpty()) {
            throw request.misuse(
                "--refuted takes the name of a function or a law, and no expression");
          }
          refuted = new Span(all.source(), option.start(2), option.end(2));
        }
        default -> throw request.misuse("there is no option " + option.group(1));
      }
    }
  }

  private int number(Matcher option, int least, int most) {
    String digits = option.group(2);
    int number = digits != null && digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : -1;
    if (number < least || number > most) {
      throw request.misuse(
          option.group(1)
              + " takes a number from "
              + least
              + " to "
              + EvaluationLimits.grouped(most));
    }
    return number;
  }

  private Trace trace() {
    Span name = refuted;
    if (name == null) {
      expression.required();
      return trace(
          services,
          services.interpreter().prepare(state.environments(), expression.argumentSource()),
          from,
          steps);
    }
    Counterexample found = counterexample(name);
    Stepper.Subject subject = found.toStep(state.environments());
    BoundContract.Local local = found.bound().local();
    if (local == null) {
      return trace(services, subject, from, steps);
    }
    // The tester's way to a local function is no part of the user's program.
    List<Line> way = trace(services, subject, 0, USUAL_STEPS).lines();
    int call =
        IntStream.range(0, way.size())
            .filter(i -> way.get(i).sml().startsWith(local.name() + " "))
            .findFirst()
            .orElse(0);
    return trace(services, subject, call + from, steps);
  }

  private static Trace trace(Services services, Stepper.Subject subject, int first, int count) {
    return Stepper.trace(
        services.interpreter().evaluator(), subject, first, count, services.channel()::isCancelled);
  }

  private Counterexample counterexample(Span name) {
    for (BoundContract contract : new CurrentClaims(state, services.interpreter()).toTest(name)) {
      Optional<Counterexample> found =
          ContractTester.counterexample(
              services.interpreter().evaluator(),
              contract,
              state.environments().fixities(),
              services.channel()::isCancelled);
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw new SourceError(Cause.COMMAND, name, "testing finds no counterexample to " + name.text());
  }

  /** The command that shows the next page. */
  private String sequel() {
    String text =
        expression
            .argument()
            .text()
            .strip()
            .replaceFirst("\\s*;$", "")
            .replaceAll("\\s*\\n\\s*", " ");
    return ":step --from "
        + (from + steps)
        + (steps == USUAL_STEPS ? " " : " --steps " + steps + " ")
        + (refuted == null ? text : "--refuted " + refuted.text());
  }

  private static Event.Steps.Line shown(String arrow, Line line) {
    return new Event.Steps.Line(
        arrow, Code.sml(line.sml()), line.start(), line.end(), line.remark());
  }

  private static Event.Steps.Line words(String text) {
    return new Event.Steps.Line("⋮", Code.sml(""), 0, 0, text);
  }
}
