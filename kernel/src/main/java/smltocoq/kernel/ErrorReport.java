package smltocoq.kernel;

import io.github.spencerpark.jupyter.messages.publish.PublishError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import smltocoq.session.Event;
import smltocoq.session.Outcome;
import smltocoq.source.Printable;

/** Why a request failed, as the protocol words it. */
record ErrorReport(String name, String value, List<String> traceback) {
  // Jupyter gives an error a red ground, on which red letters cannot be read in a dark theme.
  private static final String BOLD = "\u001b[1m";
  private static final String RESET = "\u001b[0m";

  /** The failure of a cell, from the errors that the session reported. */
  static ErrorReport of(Outcome outcome, List<Event> errors) {
    boolean interrupted = outcome == Outcome.INTERRUPTED;
    List<String> texts = errors.stream().map(Event::plain).toList();
    if (texts.isEmpty()) {
      texts = List.of((interrupted ? "interrupted" : "the cell failed") + "; nothing has changed");
    }
    return of(interrupted ? "Interrupted" : "Error", texts);
  }

  static ErrorReport internal(Throwable bug) {
    return of(
        "InternalError", List.of(Printable.escape("internal error, please report it: " + bug)));
  }

  private static ErrorReport of(String name, List<String> texts) {
    List<String> traceback = new ArrayList<>();
    for (String text : texts) {
      String headline = headline(text);
      traceback.add(BOLD + headline + RESET + text.substring(headline.length()));
    }
    return new ErrorReport(name, headline(texts.get(0)), traceback);
  }

  private static String headline(String text) {
    return text.lines().findFirst().orElse("");
  }

  PublishError output() {
    return new PublishError(name, value, traceback);
  }

  Map<String, Object> fields() {
    return Map.of("ename", name, "evalue", value, "traceback", traceback);
  }
}
