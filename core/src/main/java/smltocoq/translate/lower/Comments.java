package smltocoq.translate.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import smltocoq.gallina.Sentence;
import smltocoq.source.Span;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.state.Output;

/** The comments of one top-level declaration, each handed out once and in order. */
public final class Comments {
  private final Deque<Span> left;

  public Comments(List<Span> comments) {
    left = new ArrayDeque<>(comments);
  }

  /** The span with the comments that come before it. */
  public Origin before(Span span) {
    if (left.isEmpty() || left.getFirst().start() >= span.start()) {
      return Origin.at(span);
    }
    List<String> texts = new ArrayList<>();
    while (!left.isEmpty() && left.getFirst().start() < span.start()) {
      texts.add(next());
    }
    return new Origin(span, texts);
  }

  /** The origin with the comments inside its span, and those that follow it on its last line. */
  public Origin after(Origin origin) {
    Span span = Objects.requireNonNull(origin.span());
    List<String> texts = new ArrayList<>(origin.comments());
    int end = span.end();
    while (!left.isEmpty() && left.getFirst().source() == span.source() && trails(end)) {
      end = Math.max(end, left.getFirst().end());
      texts.add(next());
    }
    return new Origin(span, texts);
  }

  /** Emits the comments that are left before the offset. */
  public void emitBefore(Output out, int offset) {
    while (!left.isEmpty() && left.getFirst().start() < offset) {
      out.emit(new Sentence.Comment(next()));
    }
  }

  /** Drops the comments that are left before the offset. */
  void skipTo(int offset) {
    while (!left.isEmpty() && left.getFirst().start() < offset) {
      left.removeFirst();
    }
  }

  private boolean trails(int end) {
    Span comment = left.getFirst();
    String text = comment.source().text();
    int at = end;
    while (at < comment.start() && " \t;".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at >= comment.start();
  }

  private String next() {
    String text = left.removeFirst().text();
    return text.substring(2, text.length() - 2);
  }
}
