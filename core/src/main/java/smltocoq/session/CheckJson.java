package smltocoq.session;

import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import smltocoq.source.Diagnostic;
import smltocoq.source.Span;
import smltocoq.translate.state.Finding;

/** Writes check reports as JSON for graders. Its field names are a public format. */
final class CheckJson {
  private static final int VERSION = 1;

  private CheckJson() {}

  static String of(List<CheckReport> reports) {
    Map<String, Long> rungs = new LinkedHashMap<>();
    for (Finding.Rung.Kind kind : Finding.Rung.Kind.values()) {
      long count = CheckReport.rungs(reports).stream().filter(each -> each.rung() == kind).count();
      rungs.put(label(kind), count);
    }
    Map<String, Object> document =
        object("version", VERSION, "programs", each(reports, CheckJson::program), "rungs", rungs);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(document);
  }

  private static Map<String, Object> program(CheckReport report) {
    List<Diagnostic> problems =
        report.events(Event.Problem.class).stream().map(Event.Problem::diagnostic).toList();
    Map<String, Object> json =
        object(
            "file", report.file(),
            "status", report.verdict(),
            "exit", report.outcome().exitCode(),
            "compiled", report.compiled(),
            "values", each(report.values(), CheckJson::value),
            "contracts", each(report.events(Event.Contract.class), CheckJson::contract),
            "admitted_termination", report.admittedTermination(),
            "recursion", each(report.events(Event.Recursion.class), CheckJson::recursion),
            "refusals", each(report.events(Event.Refusal.class), CheckJson::refusal),
            "diagnostics", each(problems, CheckJson::diagnostic),
            "coq_errors", each(report.events(Event.Verdict.class), Event.Verdict::detail),
            "theorems", each(report.theorems(), CheckJson::theorem),
            "fallbacks", each(report.events(Event.Fallback.class), CheckJson::fallback));
    CheckReport.Specification specification = report.specification();
    if (specification != null) {
      json.put("specification", specification(specification));
    }
    return json;
  }

  private static Map<String, Object> theorem(CheckReport.Theorem theorem) {
    return object(
        "name", theorem.name(),
        "standing", theorem.standing().name().toLowerCase(Locale.ROOT),
        "rests_on", theorem.restsOn(),
        "generated", theorem.generated(),
        "statement", theorem.statement());
  }

  private static Map<String, Object> specification(CheckReport.Specification specification) {
    return object(
        "file", specification.file(),
        "finished", specification.finished(),
        "values",
            each(specification.values(), value -> object("name", value.name(), "sml", value.sml())),
        "contracts", each(specification.contracts(), CheckJson::contract),
        "rebound", specification.rebound());
  }

  private static Map<String, Object> value(CheckReport.Value value) {
    return object(
        "name", value.name(),
        "sml", value.sml(),
        "agrees", value.agrees(),
        "detail", value.detail());
  }

  private static Map<String, Object> contract(Event.Contract contract) {
    return object(
        "function", contract.function(),
        "result", contract.result().label(),
        "detail", contract.detail(),
        "counterexample", contract.counterexample().text(),
        "partial", contract.partial(),
        "search", contract.effort().search().name().toLowerCase(Locale.ROOT),
        "tests", contract.effort().tests(),
        "few_tests", contract.effort().fewTests(),
        "step", contract.step());
  }

  private static Map<String, Object> recursion(Event.Recursion recursion) {
    return object(
        "function", recursion.function(),
        "rung", label(recursion.rung()),
        "summary", recursion.summary());
  }

  private static Map<String, Object> fallback(Event.Fallback fallback) {
    return object(
        "name", fallback.name(),
        "reason", fallback.slow() ? "slow" : "rejected",
        "summary", fallback.summary(),
        "coq_error", fallback.detail());
  }

  private static Map<String, Object> refusal(Event.Refusal refusal) {
    Map<String, Object> json = object("names", refusal.names());
    json.putAll(diagnostic(refusal.diagnostic()));
    return json;
  }

  private static Map<String, Object> diagnostic(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    return object(
        "severity", diagnostic.severity().label(),
        "file", span.source().name(),
        "line", span.line(),
        "column", span.column(),
        "message", diagnostic.message());
  }

  private static String label(Finding.Rung.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static <T> List<Object> each(List<T> items, Function<T, Object> json) {
    return items.stream().map(json).toList();
  }

  private static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }
}
