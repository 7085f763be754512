package smltocoq.kernel;

import static java.util.stream.Collectors.joining;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.List;
import smltocoq.kernel.html.EventHtml;
import smltocoq.session.Event;

/** Some events, as plain text and as HTML. */
record RenderedEvents(String text, String html) {
  static RenderedEvents of(List<Event> events) {
    String text =
        events.stream().map(Event::plain).filter(part -> !part.isEmpty()).collect(joining("\n"));
    return new RenderedEvents(text, EventHtml.of(events));
  }

  DisplayData bundle() {
    DisplayData bundle = new DisplayData(text);
    bundle.putHTML(html);
    return bundle;
  }
}
