package smltocoq.repl;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import smltocoq.session.CheckReport;
import smltocoq.session.Event;
import smltocoq.session.Outcome;
import smltocoq.session.Standing;
import smltocoq.source.Diagnostic;
import smltocoq.source.Printable;

/**
 * Writes check reports as text. Whatever a submission could make look like a line of a report
 * stands behind a bar, so the two streams can be merged.
 */
final class ReportText {
  private static final String BAR = "| ";
  private static final String INDENT = "  ";

  /** The start of a report's indented lines: a mark, a count, or a name and a colon. */
  private static final Pattern LIKE_A_RESULT =
      Pattern.compile("\\s*+(?:[^\\p{ASCII}]|[?\\d]|\\S++(?<=:)\\s|\\S*[^\\p{ASCII}])");

  private ReportText() {}

  /** The summary, then a line for each rung, fallback, contract, theorem and differing value. */
  static String results(CheckReport report) {
    List<String> details = new ArrayList<>();
    for (Event event : report.events()) {
      if (event instanceof Event.Contract contract
          && contract.result() == Event.Contract.Result.REFUTED) {
        details.add(event.plain());
      } else if (isResult(event)) {
        details.add(oneLine(event.plain()));
      }
    }
    if (report.holdsCoq()) {
      report.theorems().forEach(theorem -> details.add(oneLine(describe(theorem))));
    }
    for (CheckReport.Value value : report.values()) {
      if (!value.agrees()) {
        details.add(
            oneLine("✗ " + value.name() + " is " + value.sml() + " in SML; " + value.detail()));
      }
    }
    CheckReport.Specification specification = report.specification();
    if (specification != null) {
      specification
          .values()
          .forEach(
              value ->
                  details.add(oneLine("specification: " + value.name() + " = " + value.sml())));
      if (!specification.finished()) {
        details.add("✗ the specification did not run to its end");
      }
    }
    return Printable.name(report.file())
        + ": "
        + report.summary()
        + "\n"
        + String.join("\n", details).indent(INDENT.length());
  }

  /**
   * What goes to standard error, with or without JSON: diagnostics and what the program printed.
   */
  static String diagnostics(CheckReport report) {
    StringBuilder text = new StringBuilder();
    StringBuilder printed = new StringBuilder();
    for (Event event : report.events()) {
      if (event instanceof Event.Output output) {
        printed.append(output.text());
      } else if (!isResult(event)) {
        text.append(barred(printed)).append(describe(event));
        printed.setLength(0);
      }
    }
    return text.append(barred(printed)).toString();
  }

  static String totals(List<CheckReport> reports) {
    long fine = reports.stream().filter(report -> report.outcome() == Outcome.OK).count();
    long refused = reports.stream().filter(report -> report.outcome() == Outcome.REFUSED).count();
    return "%s programs: %s ok, %s with refusals, %s failed"
        .formatted(reports.size(), fine, refused, reports.size() - fine - refused);
  }

  private static boolean isResult(Event event) {
    return event instanceof Event.Contract
        || event instanceof Event.Recursion
        || event instanceof Event.Fallback;
  }

  private static String describe(CheckReport.Theorem theorem) {
    Standing standing = theorem.standing();
    String mark = standing == Standing.PROVED ? "✓" : standing == Standing.REFUTED ? "✗" : "?";
    String kind = theorem.generated() ? " theorem " : " lemma ";
    String basis =
        theorem.restsOn().isEmpty()
            ? ""
            : " (rests on " + String.join(", ", theorem.restsOn()) + ")";
    return mark + kind + theorem.name() + ": " + standing.label() + basis;
  }

  private static String describe(Event event) {
    if (event instanceof Event.Problem problem) {
      return describe(problem.diagnostic());
    } else if (event instanceof Event.Refusal refusal) {
      return describe(refusal.diagnostic());
    }
    return event.plain().isEmpty() ? "" : continued(event.plain());
  }

  private static String describe(Diagnostic diagnostic) {
    StringBuilder text = new StringBuilder(continued(diagnostic.headline()));
    String excerpt = diagnostic.excerpt();
    if (LIKE_A_RESULT.matcher(excerpt).lookingAt()) {
      excerpt
          .lines()
          .forEach(
              line ->
                  text.append(INDENT + BAR).append(line.substring(INDENT.length())).append('\n'));
    } else if (!diagnostic.span().source().text().isEmpty()) {
      text.append(excerpt).append('\n');
    }
    diagnostic.hints().forEach(hint -> text.append(continued(INDENT + "hint: " + hint)));
    return text.toString();
  }

  /** A message of ours, whose further lines may be Coq's or the submission's. */
  private static String continued(String message) {
    return Printable.escape(message).replace("\n", "\n" + INDENT + BAR) + "\n";
  }

  private static String barred(CharSequence output) {
    return Printable.escape(output.toString())
        .lines()
        .map(line -> BAR + line + "\n")
        .collect(joining());
  }

  private static String oneLine(String text) {
    return Printable.escape(text).replaceAll("\\n\\s*", " ");
  }
}
