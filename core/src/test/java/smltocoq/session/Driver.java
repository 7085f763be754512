package smltocoq.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Source;

/**
 * Types into a real session, and gives back what a user would read. A bug of ours fails the test.
 */
final class Driver implements AutoCloseable {
  private final Session session;
  private EventLog log = new EventLog();
  private Outcome outcome = Outcome.OK;
  private int cells;

  Driver(Options options) {
    session = Session.open(options);
  }

  Session session() {
    return session;
  }

  /** Types at the prompt, in whichever language it is reading; the input must be accepted. */
  String type(String text) {
    return expect(true, submit(Input.of(session.mode(), new Source("stdin", text))));
  }

  /** Types an input that must fail. */
  String fail(String text) {
    return expect(false, submit(Input.of(session.mode(), new Source("stdin", text))));
  }

  /** Types an input that is meant to bring out a bug of ours, and gives what was reported. */
  EventLog provoke(String text) {
    return provoke(Input.sml(text));
  }

  EventLog provoke(Input input) {
    log = new EventLog();
    outcome = session.submit(input, log);
    return log;
  }

  String cell(@Nullable String id, String text) {
    return expect(true, submit(Input.cell(new Source("In[" + ++cells + "]", text), id)));
  }

  String failingCell(@Nullable String id, String text) {
    return expect(false, submit(Input.cell(new Source("In[" + ++cells + "]", text), id)));
  }

  /** Deletes cells, as Jupyter reports before it runs the next one. */
  String delete(String... ids) {
    return expect(true, listen(listener -> session.delete(List.of(ids), listener)));
  }

  /** The value that Coq computes, without its type. */
  String compute(String term) {
    return type(":coq Compute " + term + ".").replaceAll("(?s)^.*?= |\\s+: .*", "");
  }

  /** The answer to {@code :status}, with single spaces between its columns. */
  List<String> status() {
    type(":status");
    return events(Event.Status.class).stream()
        .flatMap(status -> status.items().stream())
        .map(item -> (item.name() + " " + item.standing().label() + " " + item.detail()).strip())
        .toList();
  }

  void reset() {
    type(":reset");
    cells = 0;
  }

  String submit(Input input) {
    return listen(listener -> session.submit(input, listener));
  }

  Outcome outcome() {
    return outcome;
  }

  <E extends Event> List<E> events(Class<E> kind) {
    return log.events(kind);
  }

  @Override
  public void close() {
    session.close();
  }

  private String listen(Function<EventLog, Outcome> call) {
    log = new EventLog();
    outcome = call.apply(log);
    assertThat(log.bugs()).as(log::text).isEmpty();
    return log.text();
  }

  private String expect(boolean accepted, String text) {
    assertThat(outcome.accepted()).as(text).isEqualTo(accepted);
    return text;
  }
}
