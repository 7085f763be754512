package smltocoq.repl;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A shell in a real terminal, on a tmux server of its own. */
final class Tmux implements AutoCloseable {
  /** Long enough for a loaded machine to compile coq-lib. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private static final Duration POLL = Duration.ofMillis(30);

  private final Shell shell;
  private int linesSeen;

  Tmux(Path folder, int columns) {
    shell = new Shell(folder);
    String command = "env -u NO_COLOR PS1='shell$ ' HISTFILE=/dev/null bash --norc";
    tmux("new-session", "-d", "-x", columns, "-y", 50, command);
    await("shell$");
  }

  /** Types a line and Enter, and waits until each text has appeared below it, in order. */
  String enter(String line, String... expected) {
    linesSeen = (int) screen().lines().count() - 1;
    type(line);
    press("Enter");
    return await(expected);
  }

  void type(String text) {
    // tmux takes a final semicolon for the end of its own command.
    tmux("send-keys", "-l", "--", text.replaceFirst(";$", "\\\\;"));
  }

  void press(String key) {
    tmux("send-keys", key);
  }

  /** Pastes as a terminal emulator does, in brackets. */
  void paste(String text) {
    shell.output("printf %s \"$1\" | tmux -S socket load-buffer - ';' paste-buffer -p", text);
  }

  /** Waits for the texts, and gives the screen from the line that was last entered. */
  String await(String... expected) {
    until(() -> holdsInOrder(recent(), expected), String.join(", ", expected));
    return recent();
  }

  void until(BooleanSupplier condition, String what) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError("waited in vain for " + what + "; the screen:\n" + screen());
      }
      LockSupport.parkNanos(POLL.toNanos());
    }
  }

  /** The screen with its escape sequences for colour. */
  String colouredScreen() {
    return tmux("capture-pane", "-p", "-e");
  }

  /** What the shell has started, and their descendants. */
  List<ProcessHandle> processes() {
    long pid = Long.parseLong(tmux("display-message", "-p", "#{pane_pid}").strip());
    return ProcessHandle.of(pid).orElseThrow().descendants().toList();
  }

  @Override
  public void close() {
    tmux("kill-server");
  }

  private String screen() {
    return tmux("capture-pane", "-p", "-J", "-S", "-").stripTrailing();
  }

  private String recent() {
    return screen()
        .lines()
        .skip(linesSeen)
        .map(String::stripTrailing)
        .collect(Collectors.joining("\n"));
  }

  private static boolean holdsInOrder(String text, String... parts) {
    int from = 0;
    for (String part : parts) {
      int found = text.indexOf(part, from);
      if (found < 0) {
        return false;
      }
      from = found + part.length();
    }
    return true;
  }

  private String tmux(Object... arguments) {
    return shell.output(
        "env -u TMUX tmux \"$@\"",
        Stream.concat(Stream.of("-u", "-S", "socket", "-f", "/dev/null"), Stream.of(arguments))
            .toArray());
  }
}
