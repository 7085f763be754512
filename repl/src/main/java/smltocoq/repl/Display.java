package smltocoq.repl;

import java.util.function.Consumer;
import java.util.function.Function;
import smltocoq.session.Event;
import smltocoq.session.PlainText;

/** Writes a session's events: results to one stream, and complaints to another. */
final class Display implements Consumer<Event> {
  private static final int PLAIN_WIDTH = 80;

  private final TextStream out;
  private final TextStream err;
  private final Function<Event, String> renderer;
  private boolean inMidLine;
  private boolean afterBinding;

  Display(TextStream out, TextStream err, Function<Event, String> renderer) {
    this.out = out;
    this.err = err;
    this.renderer = renderer;
  }

  static Display plain(TextStream out, TextStream err) {
    return new Display(out, err, event -> PlainText.of(event, PLAIN_WIDTH));
  }

  @Override
  public void accept(Event event) {
    String text = renderer.apply(event);
    if (text.isEmpty()) {
      return;
    }
    if (event instanceof Event.Output) {
      out.print(text);
      inMidLine = !text.endsWith("\n");
      return;
    }
    boolean startsParagraph = afterBinding && event instanceof Event.Gallina;
    finishLine();
    (isComplaint(event) ? err : out).line(startsParagraph ? "\n" + text : text);
    afterBinding = event instanceof Event.Binding;
  }

  /** Ends the line that the program's output left open, if it did. */
  void finishLine() {
    if (inMidLine) {
      out.line("");
    }
    inMidLine = false;
    afterBinding = false;
  }

  private static boolean isComplaint(Event event) {
    return event instanceof Event.Problem
        || event instanceof Event.Refusal
        || event instanceof Event.Notice;
  }
}
