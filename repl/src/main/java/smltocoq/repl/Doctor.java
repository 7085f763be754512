package smltocoq.repl;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import smltocoq.coq.Installation;
import smltocoq.coq.LibraryCache;
import smltocoq.kernel.setup.Jupyter;
import smltocoq.session.Outcome;
import smltocoq.source.Printable;

/** The {@code doctor} subcommand. Jupyter is optional, so only Coq and Equations can fail it. */
final class Doctor {
  private final Host host;

  Doctor(Host host) {
    this.host = host;
  }

  Outcome run() {
    host.out().line(Version.line());
    row("Java", System.getProperty("java.version") + " in " + System.getProperty("java.home"));
    Optional<Installation> coq = Installation.find(host.environment());
    row("Coq", coq.map(Doctor::describe).orElse(missing(Installation.INSTALL_COMMAND)));
    boolean equations = coq.isPresent() && coq.get().hasEquations();
    row("Equations", equations ? "found" : missing(Installation.INSTALL_COMMAND));
    row(
        "Jupyter",
        new Jupyter(host.environment())
            .server()
            .map(Path::toString)
            .orElse(missing(Jupyter.INSTALL_COMMAND)));
    row("Cache", LibraryCache.location(host.environment()).toString());
    return equations ? Outcome.OK : Outcome.UNAVAILABLE;
  }

  private static String describe(Installation coq) {
    return coq.version()
        + " at "
        + String.join(" ", coq.toplevel())
        + coq.versionWarning().map(warning -> "; " + warning).orElse("");
  }

  private static String missing(String command) {
    return "not found; get it with: " + command;
  }

  private void row(String name, String finding) {
    host.out().line(Printable.escape(String.format(Locale.ROOT, "%-10s %s", name, finding)));
  }
}
