package smltocoq.kernel;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.messages.ContentType;
import io.github.spencerpark.jupyter.messages.publish.PublishClearOutput;
import io.github.spencerpark.jupyter.messages.publish.PublishDisplayData;
import io.github.spencerpark.jupyter.messages.publish.PublishUpdateDisplayData;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import smltocoq.kernel.html.EventHtml;
import smltocoq.session.Event;

/**
 * The messages that show how far a slow cell has got, and that take this off the page when the cell
 * ends. A console cannot take anything back, so the plain text says only that the cell is running.
 */
final class Preview {
  private static final Duration INTERVAL = Duration.ofMillis(500);
  private static final String RUNNING = "Still running…";

  /** Each refresh sends all that it shows, so it shows only this many events, the latest. */
  private static final int MOST_EVENTS = 100;

  private final String id = UUID.randomUUID().toString();
  private long due = System.nanoTime() + INTERVAL.toNanos();
  private int shown;
  private List<Event> last = List.of();

  /** The message that shows the events so far, if there are new ones and it is time. */
  Optional<ContentType<?>> refresh(List<Event> events) {
    List<Event> end = events.subList(Math.max(0, events.size() - 1), events.size());
    if ((events.size() == shown && end.equals(last)) || System.nanoTime() - due < 0) {
      return Optional.empty();
    }
    boolean first = shown == 0;
    shown = events.size();
    last = end;
    due = System.nanoTime() + INTERVAL.toNanos();
    DisplayData bundle = new DisplayData(RUNNING);
    List<Event> latest = events.subList(Math.max(0, shown - MOST_EVENTS), shown);
    bundle.putHTML(EventHtml.captioned(latest, RUNNING + " This is kept if the cell succeeds."));
    bundle.setDisplayId(id);
    return Optional.of(
        first ? new PublishDisplayData(bundle) : new PublishUpdateDisplayData(bundle));
  }

  /**
   * The message that removes the preview, if there is one. The protocol can remove only all of a
   * cell's outputs, so among others it is emptied instead.
   */
  Optional<ContentType<?>> withdraw(boolean amongOthers) {
    if (shown == 0) {
      return Optional.empty();
    }
    // Notebook 6 ignores an update that has no data.
    DisplayData nothing = new RenderedEvents("", "").bundle();
    nothing.setDisplayId(id);
    return Optional.of(
        amongOthers ? new PublishUpdateDisplayData(nothing) : PublishClearOutput.NOW);
  }
}
