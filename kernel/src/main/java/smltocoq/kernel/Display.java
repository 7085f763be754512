package smltocoq.kernel;

import static java.util.stream.Collectors.joining;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.List;
import smltocoq.kernel.html.EventHtml;
import smltocoq.session.Event;

/** Some events, as plain text and as HTML. */
record Display(String text, String html) {
  static Display of(List<Event> events) {
    String text =
        events.stream().map(Event::plain).filter(part -> !part.isEmpty()).collect(joining("\n"));
    return new Display(text, EventHtml.of(events));
  }

  DisplayData bundle() {
    DisplayData bundle = new DisplayData(text);
    bundle.putHTML(html);
    return bundle;
  }
}
