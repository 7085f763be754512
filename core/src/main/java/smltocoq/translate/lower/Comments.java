package smltocoq.translate.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;
import smltocoq.gallina.Sentence;
import smltocoq.source.Span;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.state.Output;

/** The comments of one top-level declaration, each handed out once and in order. */
public final class Comments {
  private static final String TAB = "  ";

  private PStack<Span> left;

  public Comments(List<Span> comments) {
    left = ConsPStack.from(comments);
  }

  /** Gives the action that takes back every comment handed out from now on. */
  public Runnable checkpoint() {
    PStack<Span> now = left;
    return () -> left = now;
  }

  /** The span with the comments that come before it. */
  public Origin before(Span span) {
    if (left.isEmpty() || left.get(0).start() >= span.start()) {
      return Origin.at(span);
    }
    List<String> texts = new ArrayList<>();
    while (!left.isEmpty() && left.get(0).start() < span.start()) {
      texts.add(next());
    }
    return new Origin(span, texts);
  }

  /** The origin with the comments inside its span, and those that follow it on its last line. */
  public Origin after(Origin origin) {
    Span span = Objects.requireNonNull(origin.span());
    List<String> texts = new ArrayList<>(origin.comments());
    int end = span.end();
    while (!left.isEmpty() && left.get(0).source() == span.source() && trails(end)) {
      end = Math.max(end, left.get(0).end());
      texts.add(next());
    }
    return new Origin(span, texts);
  }

  /** The span with the comments that come before it, and those that start on its line. */
  public Origin throughLine(Span span) {
    List<String> texts = new ArrayList<>(before(span).comments());
    while (!left.isEmpty()
        && left.get(0).source() == span.source()
        && left.get(0).line() == span.line()) {
      texts.add(next());
    }
    return new Origin(span, texts);
  }

  /** Emits the comments that are left before the offset. */
  public void emitBefore(Output out, int offset) {
    while (!left.isEmpty() && left.get(0).start() < offset) {
      out.emit(new Sentence.Comment(next()));
    }
  }

  /** Drops the comments that are left before the offset. */
  void skipTo(int offset) {
    while (!left.isEmpty() && left.get(0).start() < offset) {
      left = left.minus(0);
    }
  }

  private boolean trails(int end) {
    Span comment = left.get(0);
    String text = comment.source().text();
    int at = end;
    while (at < comment.start() && " \t;".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at >= comment.start();
  }

  /** The inside of the next comment, as it would stand if the comment began in the first column. */
  private String next() {
    Span comment = left.get(0);
    left = left.minus(0);
    String inside = comment.text().substring(2, comment.text().length() - 2);
    if (!inside.contains("\n")) {
      return inside;
    }
    String before = comment.source().line(comment.line()).substring(0, comment.column() - 1);
    int column = before.replace("\t", TAB).length();
    List<String> lines = List.of(inside.replace("\t", TAB).split("\n", -1));
    int margin =
        lines.stream()
            .skip(1)
            .filter(line -> !line.isBlank())
            .mapToInt(line -> line.length() - line.stripLeading().length())
            .reduce(column, Math::min);
    return String.join("\n", lines).replaceAll("\n {0," + margin + "}", "\n");
  }
}
