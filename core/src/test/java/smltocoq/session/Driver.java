package smltocoq.session;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Source;

/** Types into a real session, and gives back what a user would read. */
final class Driver implements AutoCloseable {
  private final Session session;
  private final List<Event> events = new ArrayList<>();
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

  String cell(@Nullable String id, String text) {
    return expect(true, submit(Input.cell(new Source("In[" + ++cells + "]", text), id)));
  }

  String failingCell(@Nullable String id, String text) {
    return expect(false, submit(Input.cell(new Source("In[" + ++cells + "]", text), id)));
  }

  /** Deletes cells, as Jupyter reports before it runs the next one. */
  String delete(String... ids) {
    events.clear();
    outcome = session.delete(List.of(ids), events::add);
    return expect(true, events.stream().map(Event::plain).collect(joining("\n")));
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
    events.clear();
    outcome = session.submit(input, events::add);
    return events.stream().map(Event::plain).collect(joining("\n"));
  }

  Outcome outcome() {
    return outcome;
  }

  <E extends Event> List<E> events(Class<E> kind) {
    return events.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  @Override
  public void close() {
    session.close();
  }

  private String expect(boolean accepted, String text) {
    assertThat(outcome.accepted()).as(text).isEqualTo(accepted);
    assertThat(text).doesNotContain("internal error");
    return text;
  }
}
