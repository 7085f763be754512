package smltocoq.kernel;

import io.github.spencerpark.jupyter.messages.Message;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;

/** The requests on the shell channel, and which of them a failed cell has cancelled. */
final class Inbox {
  /** "Run all" sends its cells one by one, and a cell can fail before the next has arrived. */
  private static final Duration STRAGGLERS = Duration.ofMillis(50);

  private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

  private final MessageSocket shell;
  private final Queue<Message<?>> cancelled = new ArrayDeque<>();
  private boolean currentIsCancelled;

  Inbox(MessageSocket shell) {
    this.shell = shell;
  }

  Optional<Message<?>> next(Duration patience) {
    currentIsCancelled = !cancelled.isEmpty();
    return currentIsCancelled ? Optional.of(cancelled.remove()) : shell.receive(patience);
  }

  /** Whether the latest request from {@link #next} was waiting behind a cell that failed. */
  boolean currentIsCancelled() {
    return currentIsCancelled;
  }

  /** Call this before the failure is reported, so that nothing sent in answer to it is caught. */
  void cancelWaiting() {
    long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
    while (System.nanoTime() - deadline < 0 && shell.awaitMessage(STRAGGLERS)) {
      shell.receive(Duration.ZERO).ifPresent(cancelled::add);
    }
  }
}
