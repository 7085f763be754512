package smltocoq.kernel;

import io.github.spencerpark.jupyter.messages.ContentType;
import io.github.spencerpark.jupyter.messages.publish.PublishExecuteInput;
import io.github.spencerpark.jupyter.messages.request.ExecuteRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import smltocoq.session.Event;
import smltocoq.session.Input;
import smltocoq.session.Outcome;
import smltocoq.session.Session;
import smltocoq.source.Source;

/** Runs cells. Whether a cell replaces an earlier run is for the session to decide. */
final class CellRunner implements AutoCloseable {
  private static final long TICK_MILLIS = 50;

  private final Session session;
  private final Inbox inbox;
  private final History history;
  private final InputBox inputBox;
  private final PendingDeletions deleted = new PendingDeletions();
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private int count;
  private boolean running;
  private volatile boolean interrupted;

  CellRunner(Session session, Inbox inbox, History history, InputBox inputBox) {
    this.session = session;
    this.inbox = inbox;
    this.history = history;
    this.inputBox = inputBox;
  }

  void execute(Exchange exchange, ExecuteRequest request) {
    deleted.note(exchange);
    answer(exchange, request);
    deleted.answered();
  }

  /** Stops the running cell, if there is one. Any thread may call this. */
  synchronized void interrupt() {
    if (running) {
      interrupted = true;
      session.interrupt();
    }
  }

  @Override
  public void close() {
    clock.shutdownNow();
  }

  private void answer(Exchange exchange, ExecuteRequest request) {
    if (inbox.currentIsCancelled()) {
      exchange.reply("aborted", Map.of("execution_count", count));
      return;
    }
    boolean shown = !request.isSilent();
    boolean counted = shown && request.shouldStoreHistory();
    if (counted) {
      count++;
    }
    Consumer<ContentType<?>> screen = shown ? exchange::publish : content -> {};
    CellOutput output = new CellOutput(screen, count);
    setRunning(true);
    screen.accept(new PublishExecuteInput(request.getCode(), count));
    Outcome outcome = submit(exchange, request, output);
    Optional<ErrorReport> failure = output.finish(outcome);
    if (counted) {
      history.add(count, request.getCode(), output.result());
    }
    if (failure.isEmpty()) {
      exchange.replyOk(success(outcome));
      return;
    }
    if (shown && request.shouldStopOnError()) {
      inbox.cancelWaiting();
    }
    screen.accept(failure.get().output());
    Map<String, Object> fields = new HashMap<>(failure.get().fields());
    fields.put("execution_count", count);
    exchange.reply("error", fields);
  }

  private Outcome submit(Exchange exchange, ExecuteRequest request, CellOutput output) {
    Future<?> ticks =
        clock.scheduleWithFixedDelay(
            () -> tick(output), TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    if (request.isStdinEnabled()) {
      inputBox.attach(exchange, output::flush, () -> interrupted);
    }
    try {
      if (takeBackDeleted(output) == Outcome.INTERRUPTED) {
        return Outcome.INTERRUPTED;
      }
      Source source = new Source("In[" + count + "]", request.getCode());
      return session.submit(Input.cell(source, exchange.cellId()), event -> pass(event, output));
    } finally {
      ticks.cancel(false);
      inputBox.detach();
      setRunning(false);
    }
  }

  /** A deletion stands even if the cell that brings the news of it fails. */
  private Outcome takeBackDeleted(CellOutput output) {
    if (deleted.pending().isEmpty()) {
      return Outcome.OK;
    }
    List<Event> events = new ArrayList<>();
    Outcome outcome = session.delete(deleted.pending(), events::add);
    if (outcome != Outcome.INTERRUPTED) {
      deleted.takenBack();
      output.show(events);
    }
    return outcome;
  }

  /** An interrupt that only skips some work must not come again, and stop the rest of the cell. */
  private synchronized void pass(Event event, CellOutput output) {
    if (event instanceof Event.Progress && interrupted) {
      session.interrupt();
      interrupted = false;
    }
    output.accept(event);
  }

  private synchronized void tick(CellOutput output) {
    output.flush();
    // The first interrupt may have come just before the session took the cell up.
    if (interrupted) {
      session.interrupt();
    }
  }

  private synchronized void setRunning(boolean value) {
    running = value;
    interrupted = false;
  }

  private Map<String, Object> success(Outcome outcome) {
    List<?> payload =
        outcome == Outcome.QUIT
            ? List.of(Map.of("source", "ask_exit", "keepkernel", false))
            : List.of();
    return Map.of("execution_count", count, "user_expressions", Map.of(), "payload", payload);
  }
}
