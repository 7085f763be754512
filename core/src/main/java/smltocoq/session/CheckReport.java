package smltocoq.session;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.session.Event.Contract.Result;
import smltocoq.source.Diagnostic;
import smltocoq.source.Source;

/**
 * What checking one program found.
 *
 * @param file the name of the program's last file
 * @param events the problems, refusals, rungs, fallbacks, contract results and output, in order
 * @param compiled whether Coq accepted all of the Gallina
 * @param theorems those that stand at the program's end, as {@code :status} would list them
 * @param holdsCoq whether the program has a notebook or a {@code .v} file
 * @param specification null unless the options have one
 */
public record CheckReport(
    String file,
    Outcome outcome,
    boolean compiled,
    List<Value> values,
    List<Event> events,
    List<Theorem> theorems,
    boolean holdsCoq,
    @Nullable Specification specification) {
  /** A report with no theorems and no specification. */
  public CheckReport(
      String file, Outcome outcome, boolean compiled, List<Value> values, List<Event> events) {
    this(file, outcome, compiled, values, events, List.of(), false, null);
  }

  /**
   * A theorem, a lemma, an assumption, or the obligations of a {@code DECREASES}.
   *
   * @param restsOn the admitted statements and axioms that its proof uses
   * @param generated whether it comes from a contract, and so says what the SML says
   * @param statement the Gallina of a generated theorem; otherwise empty
   */
  public record Theorem(
      String name, Standing standing, List<String> restsOn, boolean generated, String statement) {}

  /**
   * What the specification found of the program. The program can add nothing to these lists.
   *
   * @param finished whether all of it ran; if not, the lists are empty
   * @param values each of its {@code val}s that is not a function, even if it has no Gallina
   * @param rebound the names in it to which the program has given another meaning
   */
  public record Specification(
      String file,
      boolean finished,
      List<Specification.Value> values,
      List<Event.Contract> contracts,
      List<String> rebound) {
    /** A {@code val} with its SML value. */
    public record Value(String name, String sml) {}
  }

  /** A first-order {@code val}, with its SML value, and whether Coq computes the same. */
  public record Value(String name, String sml, boolean agrees, String detail) {}

  /** The report of a program that is missing or cannot be read, with the reason as its error. */
  public static CheckReport unavailable(String file, String reason) {
    Diagnostic error =
        Diagnostic.error(new Source(file, "").span(), reason).withCause(Diagnostic.Cause.FILE);
    return new CheckReport(
        file, Outcome.UNAVAILABLE, false, List.of(), List.of(new Event.Problem(error)));
  }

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
    count(parts, events(Event.Fallback.class).size(), "fallback", "fallbacks");
    List<Theorem> lemmas = theorems.stream().filter(theorem -> !theorem.generated()).toList();
    long proved = lemmas.stream().filter(lemma -> lemma.standing() == Standing.PROVED).count();
    count(parts, proved, "lemma proved", "lemmas proved");
    count(parts, lemmas.size() - proved, "lemma not proved", "lemmas not proved");
    count(
        parts,
        specification == null ? 0 : specification.rebound().size(),
        "name rebound",
        "names rebound");
    count(parts, errors(), "error", "errors");
    return verdict() + ": " + String.join(", ", parts);
  }

  /** One line on how many of the reports' recursive functions have an induction principle. */
  public static String recursionSummary(List<CheckReport> reports) {
    List<Event.Recursion> rungs = rungs(reports);
    long inductive = rungs.stream().filter(Event.Recursion::inductive).count();
    return "%d of %d recursive functions have an induction principle"
        .formatted(inductive, rungs.size());
  }

  /** The reports as one JSON document, in the form that docs/marking.md describes. */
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

  private long errors() {
    return events(Event.Problem.class).stream()
        .filter(problem -> problem.diagnostic().severity() == Diagnostic.Severity.ERROR)
        .count();
  }

  private static void count(List<String> parts, long count, String one, String many) {
    if (count > 0) {
      parts.add(count + " " + (count == 1 ? one : many));
    }
  }
}
