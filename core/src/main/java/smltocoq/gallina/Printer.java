package smltocoq.gallina;

import java.util.ArrayList;
import java.util.List;
import smltocoq.source.Span;

/** Prints Gallina within a width, in time linear in its size. No text ends in a line break. */
public final class Printer {
  public static final int WIDTH = 80;

  private Printer() {}

  public static String text(Term term) {
    return text(TermLayout.at(term, Levels.BODY));
  }

  public static String text(Sentence sentence) {
    return text(List.of(sentence), true);
  }

  public static String text(List<Sentence> sentences, boolean withDerived) {
    return text(sentences, withDerived, WIDTH);
  }

  public static String text(List<Sentence> sentences, boolean withDerived, int width) {
    return text(new SentenceLayout(withDerived).all(sentences), width);
  }

  /** What to send to Coq, one sentence at a time: derived ones too, and no lone comments. */
  public static List<String> sentences(List<Sentence> sentences) {
    SentenceLayout layout = new SentenceLayout(true);
    layout.all(sentences);
    return layout.commands().stream().map(Printer::text).toList();
  }

  public static List<Segment> segments(List<Sentence> sentences, boolean withDerived) {
    return segments(sentences, withDerived, WIDTH);
  }

  /** The same text as {@link #text(List, boolean)} gives, with its styles and origins. */
  public static List<Segment> segments(List<Sentence> sentences, boolean withDerived, int width) {
    Runs runs = new Runs();
    new Renderer(width, true, runs).render(new SentenceLayout(withDerived).all(sentences));
    runs.flush();
    return List.copyOf(runs.segments);
  }

  private static String text(Doc doc) {
    return text(doc, WIDTH);
  }

  private static String text(Doc doc, int width) {
    StringBuilder out = new StringBuilder();
    new Renderer(width, false, (text, style, origins) -> out.append(text)).render(doc);
    return out.toString();
  }

  /** Joins neighbouring text of one style and origin. */
  private static final class Runs implements Renderer.Sink {
    private final List<Segment> segments = new ArrayList<>();
    private final StringBuilder run = new StringBuilder();
    private Segment.Style runStyle = Segment.Style.PLAIN;
    private List<Span> runOrigins = List.of();

    @Override
    public void add(String text, Segment.Style style, List<Span> origins) {
      boolean insideComment = runStyle == Segment.Style.COMMENT && text.equals(" ");
      if ((style != runStyle && !insideComment) || !origins.equals(runOrigins)) {
        flush();
        runStyle = style;
        runOrigins = origins;
      }
      run.append(text);
    }

    void flush() {
      if (!run.isEmpty()) {
        segments.add(new Segment(run.toString(), runStyle, runOrigins));
        run.setLength(0);
      }
    }
  }
}
