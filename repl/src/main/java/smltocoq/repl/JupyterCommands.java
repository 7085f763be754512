package smltocoq.repl;

import smltocoq.session.Outcome;

/** The subcommands that set up Jupyter. */
record JupyterCommands(Invocation invocation, Host host) {
  Outcome install() {
    host.err().line("smltocoq: the kernel is not part of this build");
    return Outcome.UNAVAILABLE;
  }

  Outcome serve() {
    return install();
  }

  Outcome notebook() {
    return install();
  }
}
