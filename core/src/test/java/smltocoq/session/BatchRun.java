package smltocoq.session;

import java.util.List;
import smltocoq.source.Source;

/** What {@link Batch#translate} gave for a text, with all that it reported. */
public record BatchRun(Outcome outcome, String gallina, EventLog log) {
  public static BatchRun of(Source source, Options options) {
    EventLog log = new EventLog();
    Batch.Translated result = Batch.translate(List.of(source), options, log);
    return new BatchRun(result.outcome(), result.gallina(), log);
  }

  public static BatchRun of(String text) {
    return of(new Source("t.sml", text), Options.defaults());
  }

  public String messages() {
    return log.text();
  }
}
