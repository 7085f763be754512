package smltocoq.repl;

import smltocoq.session.Outcome;

/** The subcommands that set up Jupyter. */
record JupyterCommands(Invocation invocation, Host host) {
  Outcome install() {
    throw new UsageError("the kernel is not part of this build");
  }

  Outcome notebook() {
    return install();
  }
}
