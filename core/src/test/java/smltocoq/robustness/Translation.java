package smltocoq.robustness;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import smltocoq.session.Batch;
import smltocoq.session.Event;
import smltocoq.session.Options;
import smltocoq.session.Outcome;
import smltocoq.source.Source;

/** What translating a text gave, with all that it reported as plain text. */
record Translation(Outcome outcome, String gallina, String messages) {
  static Translation of(Source source, Options options) {
    List<Event> events = new ArrayList<>();
    Batch.Translated result = Batch.translate(List.of(source), options, events::add);
    return new Translation(
        result.outcome(),
        result.gallina(),
        events.stream().map(Event::plain).collect(Collectors.joining("\n")));
  }

  static Translation of(String text) {
    return of(new Source("t.sml", text), Options.defaults());
  }
}
