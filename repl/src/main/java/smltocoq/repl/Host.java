package smltocoq.repl;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import smltocoq.session.Options;
import smltocoq.session.Outcome;

/**
 * What a command sees of the process that it runs in.
 *
 * @param atTerminal whether standard input and output are both a terminal
 */
record Host(
    InputStream in,
    TextStream out,
    TextStream err,
    Map<String, String> environment,
    boolean atTerminal) {
  @SuppressWarnings("SystemConsoleNull") // The launcher sets jdk.console, so newer JDKs agree.
  static Host system() {
    TextStream err = new TextStream(new FileOutputStream(FileDescriptor.err), failure -> {});
    TextStream out =
        new TextStream(new FileOutputStream(FileDescriptor.out), failure -> giveUp(failure, err));
    return new Host(System.in, out, err, System.getenv(), System.console() != null);
  }

  Options options() {
    return Options.defaults().withEnvironment(environment);
  }

  /** Follows no-color.org. */
  boolean allowsColour() {
    return environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(environment.get("TERM"));
  }

  /** Where the prompt keeps its history and its journals. */
  Path stateFolder() {
    String shared = environment.getOrDefault("XDG_STATE_HOME", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return (shared.isEmpty() ? Path.of(home, ".local", "state") : Path.of(shared))
        .resolve("smltocoq");
  }

  /** A reader that has gone, such as {@code head}, is no news to the user; a full disk is. */
  private static void giveUp(IOException failure, TextStream err) {
    if (!"Broken pipe".equals(failure.getMessage())) {
      err.line("smltocoq: cannot write to standard output: " + failure.getMessage());
    }
    System.exit(Outcome.UNAVAILABLE.exitCode());
  }
}
