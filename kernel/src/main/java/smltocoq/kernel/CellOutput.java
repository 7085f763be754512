package smltocoq.kernel;

import io.github.spencerpark.jupyter.messages.ContentType;
import io.github.spencerpark.jupyter.messages.publish.PublishDisplayData;
import io.github.spencerpark.jupyter.messages.publish.PublishExecuteResult;
import io.github.spencerpark.jupyter.messages.publish.PublishStream;
import io.github.spencerpark.jupyter.messages.publish.PublishStream.StreamType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import smltocoq.session.Event;
import smltocoq.session.Outcome;
import smltocoq.source.Diagnostic.Severity;
import smltocoq.source.Printable;

/**
 * Turns one cell's events into outputs. What the program prints goes out at each {@link #flush},
 * and no sooner, because Jupyter cuts off a kernel that sends too many messages. The other events
 * are held until the cell ends: they are its result only if it succeeds.
 */
final class CellOutput implements Consumer<Event> {
  private static final Event BEFORE_FAILURE =
      new Event.Notice(Severity.NOTE, "This run is not kept. Before it stopped, it reported:");

  private final Consumer<ContentType<?>> screen;
  private final int count;
  private final Preview preview = new Preview();
  private final StringBuilder printed = new StringBuilder();
  private final List<Event> held = new ArrayList<>();
  private List<Event> progress = List.of();
  private StreamType stream = StreamType.OUT;
  private boolean hasLastingOutput;
  private boolean finished;
  private String result = "";

  CellOutput(Consumer<ContentType<?>> screen, int count) {
    this.screen = screen;
    this.count = count;
  }

  @Override
  public synchronized void accept(Event event) {
    if (event instanceof Event.Output output) {
      print(output.standardError() ? StreamType.ERR : StreamType.OUT, output.text());
    } else if (event instanceof Event.Progress) {
      progress = List.of(event);
    } else {
      progress = List.of();
      held.add(event);
    }
  }

  /** Shows at once some events that hold whatever becomes of the cell. */
  synchronized void show(List<Event> events) {
    if (!events.isEmpty()) {
      showLasting(new PublishDisplayData(RenderedEvents.of(events).bundle()));
    }
  }

  synchronized void flush() {
    showPrinted();
    if (!finished) {
      Stream<Event> soFar = held.stream().filter(event -> !isError(event));
      preview.refresh(Stream.concat(soFar, progress.stream()).toList()).ifPresent(screen);
    }
  }

  /** Shows what is left, except for the errors of a cell that failed, which it returns. */
  synchronized Optional<ErrorReport> finish(Outcome outcome) {
    finished = true;
    showPrinted();
    preview.withdraw(hasLastingOutput).ifPresent(screen);
    if (outcome.accepted()) {
      showResult();
      return Optional.empty();
    }
    List<Event> remarks = new ArrayList<>(held.stream().filter(CellOutput::isRemark).toList());
    if (!remarks.isEmpty()) {
      remarks.add(0, BEFORE_FAILURE);
    }
    show(remarks);
    return Optional.of(ErrorReport.of(outcome, held.stream().filter(CellOutput::isError).toList()));
  }

  /** The text of the cell's result, for the history. */
  synchronized String result() {
    return result;
  }

  private void print(StreamType to, String text) {
    if (to != stream) {
      showPrinted();
      stream = to;
    }
    printed.append(text);
  }

  private void showPrinted() {
    if (!printed.isEmpty()) {
      showLasting(new PublishStream(stream, Printable.escape(printed.toString())));
      printed.setLength(0);
    }
  }

  private void showResult() {
    if (!held.isEmpty()) {
      RenderedEvents rendered = RenderedEvents.of(held);
      showLasting(new PublishExecuteResult(count, rendered.bundle()));
      result = rendered.text();
    }
  }

  private void showLasting(ContentType<?> output) {
    screen.accept(output);
    hasLastingOutput = true;
  }

  /** Whether the event helps to mend a failed cell, and says nothing of what the session holds. */
  private static boolean isRemark(Event event) {
    return event instanceof Event.CoqMessage || has(Severity.WARNING, event);
  }

  private static boolean isError(Event event) {
    return has(Severity.ERROR, event);
  }

  private static boolean has(Severity severity, Event event) {
    return (event instanceof Event.Problem problem && problem.diagnostic().severity() == severity)
        || (event instanceof Event.Notice notice && notice.severity() == severity);
  }
}
