package smltocoq.kernel;

import io.github.spencerpark.jupyter.messages.ContentType;
import io.github.spencerpark.jupyter.messages.publish.PublishDisplayData;
import io.github.spencerpark.jupyter.messages.publish.PublishExecuteResult;
import io.github.spencerpark.jupyter.messages.publish.PublishStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import smltocoq.session.Event;
import smltocoq.session.Outcome;
import smltocoq.source.Diagnostic;
import smltocoq.source.Printable;

/**
 * Turns one cell's events into outputs. Events and printed text are gathered until the next {@link
 * #flush}, because Jupyter cuts off a kernel that sends too many messages.
 */
final class CellOutput implements Consumer<Event> {
  private final Consumer<ContentType<?>> screen;
  private final int count;
  private final StringBuilder printed = new StringBuilder();
  private final List<Event> gathered = new ArrayList<>();
  private final List<Event> errors = new ArrayList<>();
  private String result = "";
  private boolean hasResult;

  CellOutput(Consumer<ContentType<?>> screen, int count) {
    this.screen = screen;
    this.count = count;
  }

  @Override
  public synchronized void accept(Event event) {
    if (isError(event)) {
      errors.add(event);
    } else if (event instanceof Event.Output output) {
      showGathered();
      printed.append(output.text());
    } else {
      showPrinted();
      gathered.add(event);
      // Contracts are tried next, which takes a while.
      if (event instanceof Event.Verdict) {
        showGathered();
      }
    }
  }

  synchronized void flush() {
    showPrinted();
    showGathered();
  }

  /** Shows what is left, except for the errors of a cell that failed, which it returns. */
  synchronized Optional<ErrorReport> finish(Outcome outcome) {
    showPrinted();
    if (outcome.accepted()) {
      gathered.addAll(errors);
    }
    showGathered();
    return outcome.accepted() ? Optional.empty() : Optional.of(ErrorReport.of(outcome, errors));
  }

  /** The text of the cell's result, for the history. */
  synchronized String result() {
    return result;
  }

  private void showPrinted() {
    if (!printed.isEmpty()) {
      screen.accept(
          new PublishStream(PublishStream.StreamType.OUT, Printable.escape(printed.toString())));
      printed.setLength(0);
    }
  }

  private void showGathered() {
    if (gathered.isEmpty()) {
      return;
    }
    RenderedEvents display = RenderedEvents.of(gathered);
    gathered.clear();
    if (hasResult) {
      screen.accept(new PublishDisplayData(display.bundle()));
    } else {
      screen.accept(new PublishExecuteResult(count, display.bundle()));
      result = display.text();
      hasResult = true;
    }
  }

  private static boolean isError(Event event) {
    return (event instanceof Event.Problem problem
            && problem.diagnostic().severity() == Diagnostic.Severity.ERROR)
        || (event instanceof Event.Notice notice && notice.severity() == Diagnostic.Severity.ERROR);
  }
}
