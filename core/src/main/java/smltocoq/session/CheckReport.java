package smltocoq.session;

import java.util.ArrayList;
import java.util.List;
import smltocoq.session.Event.Contract.Result;

/**
 * What checking one program found.
 *
 * @param file the name of the program's last file
 * @param events the problems, refusals, rungs, contract results and output, in order
 * @param compiled whether Coq accepted all of the Gallina
 */
public record CheckReport(
    String file, Outcome outcome, boolean compiled, List<Value> values, List<Event> events) {
  /** A first-order {@code val}, with its SML value, and whether Coq computes the same. */
  public record Value(String name, String sml, boolean agrees, String detail) {}

  /** One line, such as {@code ok: 12 values agree, 1 contract proved}, without the file's name. */
  public String summary() {
    List<String> parts = new ArrayList<>();
    long agreeing = values.stream().filter(Value::agrees).count();
    if (!events(Event.Verdict.class).isEmpty()) {
      parts.add("Coq rejects the Gallina");
    } else if (!compiled) {
      return outcome == Outcome.UNAVAILABLE ? "not checked" : "failed";
    }
    parts.add(agreeing + (agreeing == 1 ? " value agrees" : " values agree"));
    count(parts, values.size() - agreeing, "value differs", "values differ");
    for (Result result : Result.values()) {
      count(parts, contracts(result), "contract " + result.label(), "contracts " + result.label());
    }
    count(parts, admittedTermination().size(), "termination admitted", "terminations admitted");
    count(parts, events(Event.Refusal.class).size(), "declaration refused", "declarations refused");
    return verdict() + ": " + String.join(", ", parts);
  }

  /** One line on how many of the reports' recursive functions have an induction principle. */
  public static String recursionSummary(List<CheckReport> reports) {
    List<Event.Recursion> rungs = rungs(reports);
    long inductive = rungs.stream().filter(Event.Recursion::inductive).count();
    return "%d of %d recursive functions have an induction principle"
        .formatted(inductive, rungs.size());
  }

  /** The reports as one JSON document, in the form that docs/commands.md describes. */
  public static String json(List<CheckReport> reports) {
    return CheckJson.of(reports);
  }

  /** The events of one kind. */
  public <E extends Event> List<E> events(Class<E> kind) {
    return events.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  static List<Event.Recursion> rungs(List<CheckReport> reports) {
    return reports.stream().flatMap(each -> each.events(Event.Recursion.class).stream()).toList();
  }

  String verdict() {
    return switch (outcome) {
      case OK, QUIT -> "ok";
      case REFUSED -> "refused";
      case FAILED, INTERRUPTED -> "failed";
      case UNAVAILABLE -> "unavailable";
    };
  }

  /** How many contracts came to this result. */
  public long contracts(Result result) {
    return events(Event.Contract.class).stream().filter(each -> each.result() == result).count();
  }

  /** The functions whose {@code DECREASES} clauses leave something to prove. */
  public List<String> admittedTermination() {
    return events(Event.Status.class).stream()
        .flatMap(status -> status.items().stream())
        .map(Event.Status.Item::cause)
        .filter(StandingCause.OpenTermination.class::isInstance)
        .map(cause -> ((StandingCause.OpenTermination) cause).function())
        .toList();
  }

  private static void count(List<String> parts, long count, String one, String many) {
    if (count > 0) {
      parts.add(count + " " + (count == 1 ? one : many));
    }
  }
}
