package smltocoq.repl;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import smltocoq.session.Event;
import smltocoq.session.PlainText;
import smltocoq.source.Printable;

/** Writes a session's events: results to one stream, and complaints to another. */
final class Display implements Consumer<Event> {
  private static final int PLAIN_WIDTH = 80;

  /** A terminal writes {@code ^C} after the progress. */
  private static final int ECHO = 2;

  private final TextStream out;
  private final TextStream err;
  private final Function<Event, String> renderer;
  private final IntSupplier progressWidth;
  private int progressShown;
  private boolean inMidLine;
  private boolean afterBinding;

  /** Progress is cut to the given width, which is 0 where a line cannot be taken back. */
  Display(
      TextStream out, TextStream err, Function<Event, String> renderer, IntSupplier progressWidth) {
    this.progressWidth = progressWidth;
    this.out = out;
    this.err = err;
    this.renderer = renderer;
  }

  static Display plain(TextStream out, TextStream err) {
    return new Display(out, err, event -> PlainText.of(event, PLAIN_WIDTH), () -> 0);
  }

  @Override
  public void accept(Event event) {
    eraseProgress();
    if (event instanceof Event.Progress progress && progressWidth.getAsInt() > 0) {
      finishLine();
      String line =
          Printable.escape(progress.text())
              + (progress.skippable() ? " (Ctrl-C skips this)" : "")
              + " ...";
      progressShown = Math.max(1, Math.min(line.length(), progressWidth.getAsInt() - ECHO - 1));
      out.print(line.substring(0, progressShown));
      return;
    }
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
    eraseProgress();
    if (inMidLine) {
      out.line("");
    }
    inMidLine = false;
    afterBinding = false;
  }

  private void eraseProgress() {
    if (progressShown > 0) {
      out.print("\r" + " ".repeat(progressShown + ECHO) + "\r");
    }
    progressShown = 0;
  }

  private static boolean isComplaint(Event event) {
    return event instanceof Event.Problem
        || event instanceof Event.Refusal
        || event instanceof Event.Notice;
  }
}
