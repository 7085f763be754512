package smltocoq.repl;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import smltocoq.session.CheckReport;
import smltocoq.session.Checker;
import smltocoq.session.Options;
import smltocoq.session.Outcome;
import smltocoq.source.Printable;

/** The {@code check} subcommand: shows progress and prints the reports. */
final class CheckCommand {
  private static final String ERASE_LINE = "\r\033[K";

  private final Invocation invocation;
  private final Host host;
  private int finished;

  CheckCommand(Invocation invocation, Host host) {
    this.invocation = invocation;
    this.host = host;
  }

  Outcome run() {
    Options options = options();
    Submissions submissions = new Submissions(invocation, options, host);
    int count = submissions.programs().size();
    List<CheckReport> reports =
        submissions.withUnread(
            Checker.check(
                submissions.programs(),
                options,
                report -> showProgress(report, count),
                Display.plain(host.err(), host.err())));
    Outcome outcome = submissions.outcome();
    for (CheckReport report : reports) {
      outcome = outcome.worst(report.outcome());
      host.err().print(ReportText.diagnostics(report));
      if (!invocation.has(Flag.JSON)) {
        host.out().print(ReportText.results(report));
      }
    }
    if (invocation.has(Flag.JSON)) {
      host.out().line(CheckReport.json(reports));
    } else if (reports.size() > 1) {
      host.out().line(CheckReport.recursionSummary(reports));
      host.out().line(ReportText.totals(reports));
    }
    return outcome;
  }

  private Options options() {
    List<Path> allowed = new ArrayList<>();
    for (String folder : invocation.values(Flag.ALLOW)) {
      allowed.add(UserFiles.path(folder));
      if (folder.isEmpty() || !Files.isDirectory(UserFiles.path(folder))) {
        throw new UsageError(
            "--allow takes a folder, and '" + Printable.name(folder) + "' is none");
      }
    }
    Options options =
        invocation
            .options(host)
            .withConfinement(invocation.has(Flag.CONFINE) || invocation.has(Flag.ENTRY))
            .withAllowedFolders(allowed);
    return invocation
        .value(Flag.WITH)
        .map(file -> options.withSpecification(UserFiles.read(file, host)))
        .orElse(options);
  }

  private void showProgress(CheckReport report, int programs) {
    if (programs == 1) {
      return;
    }
    String count = "[" + ++finished + "/" + programs + "]";
    if (host.atTerminal() && host.allowsColour()) {
      host.err().print(ERASE_LINE + (finished < programs ? count + " checked" : ""));
    } else {
      host.err().line(count + " " + Printable.name(report.file()));
    }
  }
}
