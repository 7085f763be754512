package smltocoq.repl;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import smltocoq.coq.CompiledLibrary;
import smltocoq.coq.CoqUnavailable;
import smltocoq.coq.Installation;
import smltocoq.coq.LibraryCache;
import smltocoq.coq.PackageManager;
import smltocoq.kernel.setup.Jupyter;
import smltocoq.session.CheckReport;
import smltocoq.session.Checker;
import smltocoq.session.Event;
import smltocoq.session.Options;
import smltocoq.session.Outcome;
import smltocoq.source.Printable;
import smltocoq.source.Source;

/** The {@code doctor} subcommand: tries each part in turn. Only Jupyter may be missing. */
final class Doctor {
  /** It needs Equations, the termination tactic, computation and the automatic prover. */
  private static final String SAMPLE =
      """
      fun fact n = if n <= 0 then 1 else n * fact (n - 1)
      val answer = fact 10
      (!! len l ==> n; REQUIRES: true; ENSURES: n >= 0; !!)
      fun len [] = 0 | len (_ :: xs) = 1 + len xs
      """;

  private final Host host;

  Doctor(Host host) {
    this.host = host;
  }

  Outcome run() {
    host.out().line(Version.line());
    row("Java", System.getProperty("java.version") + " in " + System.getProperty("java.home"));
    boolean works = coqWorks();
    row("Jupyter", jupyter());
    row("Cache", LibraryCache.location(host.environment()).toString());
    return works ? Outcome.OK : Outcome.UNAVAILABLE;
  }

  private boolean coqWorks() {
    String part = "Coq";
    try {
      Installation coq = Installation.require(host.environment());
      row(part, coq.version() + " at " + String.join(" ", coq.toplevel()));
      coq.versionWarning().ifPresent(warning -> row("", warning));

      part = "Equations";
      coq.requireEquations();
      row(part, "found");

      part = "coq-lib";
      CompiledLibrary library = LibraryCache.get(coq, host.err()::line);
      library.requireImportable(coq);
      row(part, "compiled in " + library.folder());
      library.notes().forEach(note -> row("", note));
    } catch (CoqUnavailable failure) {
      row(part, String.valueOf(failure.getMessage()));
      return false;
    }
    return sampleChecks();
  }

  private boolean sampleChecks() {
    // A slow machine is no fault, so the proof gets as long as any other sentence.
    Options options = host.options().withStrict(true).withProofTimeout(Duration.ofMinutes(1));
    List<Source> program = List.of(new Source("sample.sml", SAMPLE));
    List<Event> findings = new ArrayList<>();
    CheckReport report = Checker.check(List.of(program), options, done -> {}, findings::add).get(0);
    if (report.outcome() == Outcome.OK) {
      row("Sample", "Coq accepts it, computes the same value and proves its contract");
      return true;
    }
    row("Sample", report.summary());
    findings.addAll(report.events());
    findings.forEach(finding -> row("", finding.plain()));
    return false;
  }

  private String jupyter() {
    Map<String, String> environment = host.environment();
    return new Jupyter(environment)
        .server()
        .map(Path::toString)
        .orElseGet(
            () -> "not found; get it with: " + PackageManager.of(environment).jupyter(environment));
  }

  private void row(String name, String finding) {
    String text = finding.replace("\n", "\n" + " ".repeat(11));
    host.out().line(Printable.escape(String.format(Locale.ROOT, "%-10s %s", name, text)));
  }
}
