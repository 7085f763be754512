package smltocoq.session.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import smltocoq.session.Event;
import smltocoq.source.Diagnostic;

/** Keeps the events that belong in a program's report. */
final class KeptEvents implements Consumer<Event> {
  private static final int MAX_OUTPUT_CHARS = 1 << 20;
  private static final int MAX_PROBLEMS = 1000;

  private final List<Event> events = new ArrayList<>();
  private final List<Event.Contract> tried = new ArrayList<>();
  private boolean provisional;
  private long printed;
  private long problems;

  /**
   * Starts with none.
   *
   * @param provisional whether they come from a session, in which a later input may change a result
   */
  KeptEvents(boolean provisional) {
    this.provisional = provisional;
  }

  List<Event> events() {
    return List.copyOf(events);
  }

  @Override
  public void accept(Event event) {
    if (event instanceof Event.Output output) {
      print(output);
    } else if (provisional && event instanceof Event.Problem) {
      complain(event);
    } else if (!provisional || lasts(event)) {
      events.add(event);
    } else if (event instanceof Event.Contract contract) {
      tried.add(contract);
    }
  }

  /** Adds a session's final results, which are made from what it reported of contracts. */
  void conclude(Function<List<Event.Contract>, List<Event>> results) {
    events.addAll(results.apply(tried));
    provisional = false;
  }

  private static boolean lasts(Event event) {
    return (event instanceof Event.Verdict verdict && !verdict.accepted())
        || (event instanceof Event.Notice notice && notice.severity() != Diagnostic.Severity.NOTE);
  }

  /** A session goes on after an error, so there may be one for each sentence. */
  private void complain(Event problem) {
    if (++problems <= MAX_PROBLEMS) {
      events.add(problem);
    } else if (problems == MAX_PROBLEMS + 1) {
      events.add(Event.Notice.note("(further errors and warnings are left out)"));
    }
  }

  private void print(Event.Output output) {
    if (printed <= MAX_OUTPUT_CHARS) {
      printed += output.text().length();
      events.add(
          printed <= MAX_OUTPUT_CHARS ? output : Event.Notice.note("(further output is left out)"));
    }
  }
}
