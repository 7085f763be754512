package smltocoq.gallina;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import smltocoq.source.Span;

/** Chooses a document's line breaks, in one pass and without recursion. */
final class Renderer {
  /** Receives the text in order. */
  interface Sink {
    void add(String text, Segment.Style style, List<Span> origins);

    /** A piece starts or ends here, after some indentation that is still to come. */
    default void boundary(int indentation) {}
  }

  /** Origins nested deeper than this are dropped, outermost first, to keep the work linear. */
  private static final int MAX_ORIGINS = 32;

  /** A document to print; {@code trail} is the unbreakable width that follows it. */
  private record Task(Doc doc, int indent, boolean flat, int trail, List<Span> origins) {}

  private final int width;
  private final boolean withOrigins;
  private final Sink sink;
  private final Deque<Task> tasks = new ArrayDeque<>();
  private int column;
  private int owedIndent;

  Renderer(int width, boolean withOrigins, Sink sink) {
    this.width = width;
    this.withOrigins = withOrigins;
    this.sink = sink;
  }

  void render(Doc doc) {
    tasks.push(new Task(doc, 0, false, 0, List.of()));
    while (!tasks.isEmpty()) {
      Task task = tasks.pop();
      Doc next = task.doc();
      if (next.kind == Doc.Kind.TEXT || (next.kind == Doc.Kind.LINE && task.flat())) {
        write(next, task.origins());
      } else if (next.kind == Doc.Kind.LINE) {
        sink.add("\n", Segment.Style.PLAIN, task.origins());
        // Without a ceiling, deep nesting would print quadratically many spaces.
        column = Math.min(task.indent(), width * 3 / 4);
        owedIndent = column;
      } else if (next.kind == Doc.Kind.HANG) {
        hang(task);
      } else if (next.kind == Doc.Kind.BOUNDARY) {
        sink.boundary(owedIndent);
      } else {
        open(task);
      }
    }
  }

  private void write(Doc doc, List<Span> origins) {
    if (doc.text.isEmpty()) {
      return;
    }
    if (owedIndent > 0) {
      sink.add(" ".repeat(owedIndent), Segment.Style.PLAIN, origins);
      owedIndent = 0;
    }
    sink.add(doc.text, doc.style, origins);
    column += doc.width;
  }

  private void hang(Task task) {
    Doc doc = task.doc();
    boolean beside = task.flat() || column + 1 + doc.amount <= width;
    int indent = task.indent() + (beside ? 0 : 2);
    tasks.push(new Task(doc.parts.get(1), indent, task.flat(), task.trail(), task.origins()));
    tasks.push(new Task(doc.parts.get(0), indent, beside, 0, task.origins()));
  }

  private void open(Task task) {
    Doc doc = task.doc();
    boolean flat =
        task.flat() || (doc.kind == Doc.Kind.GROUP && column + doc.width + task.trail() <= width);
    List<Span> origins = task.origins();
    if (withOrigins && doc.kind == Doc.Kind.ORIGIN) {
      List<Span> more =
          new ArrayList<>(origins.subList(origins.size() == MAX_ORIGINS ? 1 : 0, origins.size()));
      more.add(Objects.requireNonNull(doc.origin));
      origins = List.copyOf(more);
    }
    int trail = task.trail();
    for (int i = doc.parts.size() - 1; i >= 0; i--) {
      Doc part = doc.parts.get(i);
      tasks.push(new Task(part, task.indent() + doc.amount, flat, trail, origins));
      trail = Math.min(width, part.breakable ? part.lead : part.lead + trail);
    }
  }
}
