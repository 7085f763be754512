package smltocoq.repl;

import java.util.List;
import smltocoq.session.Batch;
import smltocoq.session.Options;
import smltocoq.session.Outcome;
import smltocoq.source.Source;

/** The subcommands that take one program and need no Coq. */
final class BatchCommands {
  private final Invocation invocation;
  private final Host host;
  private final Options options;
  private final List<Source> program;

  BatchCommands(Invocation invocation, Host host) {
    this.invocation = invocation;
    this.host = host;
    this.options = invocation.options(host);
    this.program = UserFiles.read(invocation.operands(), host);
  }

  Outcome translate() {
    Display display = Display.plain(host.err(), host.err());
    Batch.Translated translated = Batch.translate(program, options, display);
    display.finishLine();
    if (translated.outcome().accepted()) {
      String target = invocation.value(Flag.OUTPUT).orElse(UserFiles.STANDARD_STREAM);
      if (target.equals(UserFiles.STANDARD_STREAM)) {
        host.out().print(translated.gallina());
      } else {
        UserFiles.write(target, translated.gallina(), invocation.operands());
      }
    }
    return translated.outcome();
  }

  Outcome run() {
    return Batch.run(
        program,
        options.withStandardInput(host.in()),
        host.out(),
        host.err(),
        Display.plain(host.err(), host.err()));
  }

  Outcome typecheck() {
    return Batch.typecheck(program, options, Display.plain(host.out(), host.err()));
  }
}
