package smltocoq.coq;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Coq as a function from a {@link Script} and a sentence to a reply.
 *
 * <p>Behind it is one process, which is taken to the script's state by going back to a state id and
 * replaying the rest. A process that dies or hangs is replaced in the same way.
 */
public final class Prover implements AutoCloseable {
  /** The limit for a sentence that only the user may stop. */
  public static final Duration UNLIMITED = Duration.ofDays(365);

  /** A process that dies this soon after a sentence is sent was most likely dying already. */
  private static final Duration AT_ONCE = Duration.ofMillis(300);

  private static final int POLL_MILLIS = 20;

  private final Launcher launcher;
  private final Duration replayLimit;
  private final BooleanSupplier cancelled;
  private final Consumer<String> notices;
  private final Queue<String> pendingNotices = new ConcurrentLinkedQueue<>();

  /** The state id after each sentence that the process holds, by the script's length. */
  private final List<Position> path = new ArrayList<>();

  private volatile CompletableFuture<Toplevel> process;
  private volatile boolean closed;
  private volatile boolean rehearsing;
  private volatile boolean awaited;

  private record Position(Script script, int state, @Nullable String proof) {}

  /** A reply, and the script with the sentence added if it was accepted and is not a mere query. */
  public record Result(Reply reply, Script script) {}

  /** A sentence that Coq accepted once was rejected when it was replayed. */
  public static final class ReplayFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ReplayFailure(String sentence, String message) {
      super("Coq no longer accepts \"" + sentence + "\": " + message);
    }
  }

  /**
   * Starts Coq in the background.
   *
   * @param cancelled polled while Coq works; when it holds, {@link CancellationException} is thrown
   * @param notices gets news of waits and restarts, on the thread that runs sentences
   */
  public Prover(
      Launcher launcher,
      Duration replayLimit,
      BooleanSupplier cancelled,
      Consumer<String> notices) {
    this.launcher = launcher;
    this.replayLimit = replayLimit;
    this.cancelled = cancelled;
    this.notices = notices;
    this.process = launch();
  }

  /**
   * Runs a sentence in the state after a script.
   *
   * @throws CoqUnavailable if Coq cannot be started
   */
  public Result run(Script script, String sentence, Duration limit) {
    return run(script, sentence, limit, Long.MAX_VALUE);
  }

  /** The same, where coq-lib's searches may take so many {@linkplain StepMeter steps}. */
  public Result run(Script script, String sentence, Duration limit, long steps) {
    for (boolean retried = false; ; retried = true) {
      long sent = Long.MAX_VALUE;
      try {
        Toplevel toplevel = at(script);
        if (Vernacular.command(sentence).equals("Show")) {
          // After going back, Rocq shows the proof that it left until it has run some other
          // command.
          toplevel.send("Pwd.", replayLimit, cancelled);
        }
        sent = System.nanoTime();
        Reply reply = toplevel.send(sentence, limit, steps, cancelled);
        if (!reply.accepted() || Vernacular.isQuery(sentence)) {
          return new Result(reply, script);
        }
        Script longer = script.plus(sentence);
        path.add(new Position(longer, toplevel.state(), reply.proof()));
        return new Result(reply, longer);
      } catch (Toplevel.Lost lost) {
        restart(String.valueOf(lost.getMessage()));
        boolean mayLoop = limit.equals(UNLIMITED) && System.nanoTime() - AT_ONCE.toNanos() > sent;
        if (retried || mayLoop) {
          String message = lost.getMessage() + " in this sentence";
          return new Result(
              lost.hung() ? Reply.slow(sentence, message) : Reply.failed(sentence, message),
              script);
        }
      }
    }
  }

  /** Like {@link #run}, but without messages, and free if the process has just run the sentence. */
  public Result rerun(Script script, String sentence, Duration limit) {
    Script longer = script.plus(sentence);
    if (holds(script) && holdsEqual(longer)) {
      return new Result(new Reply(null, adopt(longer).proof, List.of(), ""), longer);
    }
    return run(script, sentence, limit);
  }

  /**
   * Waits until Coq has first started.
   *
   * @throws CoqUnavailable if it cannot
   */
  public void awaitStart() {
    started();
  }

  /** Has Coq go through a {@link Rehearsal} once it has started, unless it is needed by then. */
  public void rehearse() {
    rehearsing = true;
  }

  /** The goals of the proof that is open after a script. */
  public Goals goals(Script script) {
    return Goals.parse(run(script, "Show.", replayLimit).reply().goals());
  }

  /** What Coq says of the obligations that are open after a script; empty if there are none. */
  public String obligations(Script script) {
    return run(script, "Obligations.", replayLimit).reply().text().strip();
  }

  /** The id of the process, once it has started. */
  public OptionalLong pid() {
    return process.isDone() && !process.isCompletedExceptionally()
        ? OptionalLong.of(process.join().pid())
        : OptionalLong.empty();
  }

  @Override
  public void close() {
    closed = true;
    var unused = process.thenAccept(Toplevel::close);
  }

  private Toplevel at(Script target) throws Toplevel.Lost {
    Toplevel toplevel = started();
    if (!toplevel.isAlive()) {
      restart("Coq had stopped");
      toplevel = started();
    }
    if (path.isEmpty()) {
      path.add(new Position(Script.EMPTY, toplevel.state(), null));
    }
    Deque<Script> missing = new ArrayDeque<>();
    Script shared = target;
    while (!holds(shared)) {
      missing.push(shared);
      shared = shared.previous();
    }
    // An equal sentence in the same place leads to the same state.
    while (!missing.isEmpty() && holdsEqual(missing.element())) {
      shared = missing.pop();
      adopt(shared);
    }
    goBack(toplevel, shared.length());
    for (Script next : missing) {
      Reply reply = toplevel.send(next.last(), replayLimit, cancelled);
      Reply.Failure failure = reply.failure();
      if (failure != null) {
        throw new ReplayFailure(next.last(), failure.message());
      }
      path.add(new Position(next, toplevel.state(), reply.proof()));
    }
    return toplevel;
  }

  private Position adopt(Script script) {
    Position held = path.get(script.length());
    path.set(script.length(), new Position(script, held.state, held.proof));
    return held;
  }

  private boolean holds(Script script) {
    return script.length() < path.size() && path.get(script.length()).script == script;
  }

  private boolean holdsEqual(Script script) {
    return script.length() < path.size()
        && path.get(script.length()).script.last().equals(script.last());
  }

  private void goBack(Toplevel toplevel, int length) throws Toplevel.Lost {
    path.subList(length + 1, path.size()).clear();
    int state = path.get(length).state;
    if (toplevel.state() != state) {
      toplevel.send("BackTo " + state + ".", replayLimit, cancelled);
      if (toplevel.state() != state) {
        toplevel.close();
        throw new Toplevel.Lost("Coq could not go back");
      }
    }
  }

  private void restart(String why) {
    if (closed) {
      throw new CancellationException();
    }
    notices.accept(why + "; starting it again and replaying the session");
    path.clear();
    process = launch();
  }

  private CompletableFuture<Toplevel> launch() {
    CompletableFuture<Toplevel> launched = new CompletableFuture<>();
    Toplevel.inBackground(
        "coqtop launcher",
        () -> {
          try {
            Toplevel toplevel = launcher.launch(pendingNotices::add, () -> closed);
            if (rehearsing && !awaited) {
              Rehearsal.perform(toplevel, replayLimit);
            }
            launched.complete(toplevel);
          } catch (RuntimeException failure) {
            launched.completeExceptionally(failure);
          }
        });
    return launched;
  }

  private Toplevel started() {
    awaited = true;
    while (!cancelled.getAsBoolean()) {
      try {
        return process.get(POLL_MILLIS, MILLISECONDS);
      } catch (TimeoutException stillStarting) {
        // Pass on the notices, and look for a cancellation.
      } catch (ExecutionException failure) {
        throw failure.getCause() instanceof RuntimeException cause
            ? cause
            : new IllegalStateException(failure);
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
        break;
      } finally {
        while (!pendingNotices.isEmpty()) {
          notices.accept(pendingNotices.remove());
        }
      }
    }
    throw new CancellationException();
  }
}
