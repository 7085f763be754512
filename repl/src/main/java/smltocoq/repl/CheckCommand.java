package smltocoq.repl;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import smltocoq.session.CheckReport;
import smltocoq.session.Checker;
import smltocoq.session.Event;
import smltocoq.session.Options;
import smltocoq.session.Outcome;
import smltocoq.source.Printable;
import smltocoq.source.Source;

/** The {@code check} subcommand: finds the programs, shows progress and prints the reports. */
final class CheckCommand {
  private static final String ERASE_LINE = "\r\033[K";

  private final Invocation invocation;
  private final Host host;
  private final List<List<Source>> programs = new ArrayList<>();
  private Outcome outcome = Outcome.OK;
  private int finished;

  CheckCommand(Invocation invocation, Host host) {
    this.invocation = invocation;
    this.host = host;
  }

  Outcome run() {
    Options options = invocation.options(host);
    collectPrograms();
    List<CheckReport> reports =
        Checker.check(programs, options, this::showProgress, Display.plain(host.err(), host.err()));
    for (CheckReport report : reports) {
      outcome = outcome.worst(report.outcome());
      show(report);
    }
    if (invocation.has(Flag.JSON)) {
      host.out().line(CheckReport.json(reports));
    } else if (reports.size() > 1) {
      host.out().line(CheckReport.recursionSummary(reports));
      host.out().line(totals(reports));
    }
    return outcome;
  }

  private void collectPrograms() {
    List<String> together = new ArrayList<>();
    for (String operand : invocation.operands()) {
      if (Files.isDirectory(UserFiles.path(operand))) {
        List<String> files = UserFiles.programsIn(UserFiles.path(operand));
        if (files.isEmpty()) {
          throw new UsageError("there is no .sml file in " + operand);
        }
        files.forEach(this::addAlone);
      } else if (invocation.has(Flag.EACH)) {
        addAlone(operand);
      } else {
        together.add(operand);
      }
    }
    if (!together.isEmpty()) {
      programs.add(0, UserFiles.read(together, host));
    }
  }

  /** A file that cannot be read does not stop the others. */
  private void addAlone(String file) {
    try {
      programs.add(List.of(UserFiles.read(file, host)));
    } catch (UsageError unreadable) {
      host.err().line(Printable.escape("smltocoq: " + unreadable.getMessage()));
      outcome = Outcome.UNAVAILABLE;
    }
  }

  private void showProgress(CheckReport report) {
    if (programs.size() == 1) {
      return;
    }
    String count = "[" + ++finished + "/" + programs.size() + "]";
    if (host.atTerminal() && host.allowsColour()) {
      host.err().print(ERASE_LINE + (finished < programs.size() ? count + " checked" : ""));
    } else {
      host.err().line(count + " " + Printable.escape(report.file()));
    }
  }

  /** Diagnostics and the program's own output go to standard error, with or without JSON. */
  private void show(CheckReport report) {
    Display diagnostics = Display.plain(host.err(), host.err());
    List<String> details = new ArrayList<>();
    for (Event event : report.events()) {
      if (event instanceof Event.Contract || event instanceof Event.Recursion) {
        details.add(event.plain());
      } else {
        diagnostics.accept(event);
      }
    }
    diagnostics.finishLine();
    for (CheckReport.Value value : report.values()) {
      if (!value.agrees()) {
        details.add("✗ " + value.name() + " is " + value.sml() + " in SML; " + value.detail());
      }
    }
    if (!invocation.has(Flag.JSON)) {
      host.out()
          .print(
              Printable.escape(
                  report.file()
                      + ": "
                      + report.summary()
                      + "\n"
                      + String.join("\n", details).indent(2)));
    }
  }

  private static String totals(List<CheckReport> reports) {
    long fine = reports.stream().filter(report -> report.outcome() == Outcome.OK).count();
    long refused = reports.stream().filter(report -> report.outcome() == Outcome.REFUSED).count();
    return reports.size()
        + " programs: "
        + fine
        + " ok, "
        + refused
        + " with refusals, "
        + (reports.size() - fine - refused)
        + " failed";
  }
}
