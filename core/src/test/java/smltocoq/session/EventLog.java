package smltocoq.session;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import smltocoq.source.Diagnostic;

/** A listener that keeps what it is told, for a test to read. */
public final class EventLog implements Consumer<Event> {
  private final List<Event> events = new ArrayList<>();

  public static EventLog of(CheckReport report) {
    EventLog log = new EventLog();
    report.events().forEach(log);
    return log;
  }

  @Override
  public void accept(Event event) {
    events.add(event);
  }

  /** What a user would read. */
  public String text() {
    return events.stream()
        .filter(event -> !(event instanceof Event.Progress))
        .map(Event::plain)
        .collect(joining("\n"));
  }

  public <E extends Event> List<E> events(Class<E> kind) {
    return events.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The problems, then the refusals. */
  public List<Diagnostic> diagnostics() {
    return Stream.concat(
            events(Event.Problem.class).stream().map(Event.Problem::diagnostic),
            events(Event.Refusal.class).stream().map(Event.Refusal::diagnostic))
        .toList();
  }

  /** The faults of smltocoq's own, each as its cause and its message. A fallback is one. */
  public List<String> bugs() {
    Stream<String> reported =
        diagnostics().stream()
            .filter(each -> each.cause().isBug())
            .map(each -> each.cause() + ": " + each.message());
    return Stream.concat(reported, fallbacks().stream()).toList();
  }

  /** Each fallback, with what Coq answered. */
  public List<String> fallbacks() {
    return events(Event.Fallback.class).stream()
        .map(each -> each.plain() + "\n" + each.detail())
        .toList();
  }
}
