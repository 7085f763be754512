package smltocoq.repl;

import java.util.List;
import smltocoq.coq.CoqUnavailable;
import smltocoq.session.Outcome;
import smltocoq.source.Printable;

/** The {@code smltocoq} command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), Host.system()));
  }

  /** Runs a command line, and gives its exit code. */
  static int run(List<String> arguments, Host host) {
    try {
      return execute(Invocation.parse(arguments), host).exitCode();
    } catch (UsageError | CoqUnavailable failure) {
      host.err().line(Printable.escape("smltocoq: " + failure.getMessage()));
    } catch (OutOfMemoryError exhausted) {
      host.err().line("smltocoq: out of memory; SMLTOCOQ_JAVA_OPTS=-Xmx4g allows more");
    } catch (RuntimeException | StackOverflowError bug) {
      host.err().line(Printable.escape("smltocoq: internal error, please report it: " + bug));
    }
    return Outcome.UNAVAILABLE.exitCode();
  }

  private static Outcome execute(Invocation invocation, Host host) {
    if (invocation.has(Flag.HELP) || invocation.has(Flag.VERSION)) {
      host.out()
          .line(invocation.has(Flag.HELP) ? Usage.help(invocation.command()) : Version.line());
      return Outcome.OK;
    }
    return switch (invocation.command()) {
      case PROMPT -> new PromptCommand(invocation, host).run();
      case TRANSLATE -> new BatchCommands(invocation, host).translate();
      case CHECK -> new CheckCommand(invocation, host).run();
      case RUN -> new BatchCommands(invocation, host).run();
      case TYPECHECK -> new BatchCommands(invocation, host).typecheck();
      case COQ_FLAGS -> CoqFlags.print(host);
      case KERNEL_INSTALL -> new JupyterCommands(invocation, host).install();
      case KERNEL_RUN -> new JupyterCommands(invocation, host).serve();
      case NOTEBOOK -> new JupyterCommands(invocation, host).notebook();
      case DOCTOR -> new Doctor(host).run();
    };
  }
}
