package smltocoq.gallina;

import java.util.ArrayList;
import java.util.Iterator;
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

  /** The same text as {@link #text(List, boolean)} gives, cut into Coq's sentences. */
  public static List<Printed> pieces(List<Sentence> sentences, boolean withDerived) {
    return pieces(sentences, withDerived, WIDTH);
  }

  public static List<Printed> pieces(List<Sentence> sentences, boolean withDerived, int width) {
    SentenceLayout layout = new SentenceLayout(withDerived);
    Cuts cuts = new Cuts();
    new Renderer(width, false, cuts).render(layout.all(sentences));
    Iterator<String> stretches = cuts.stretches.iterator();
    List<Printed> pieces = new ArrayList<>();
    for (Printed.Part part : layout.parts()) {
      pieces.add(new Printed(part, stretches.next(), stretches.next()));
    }
    return pieces;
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

  /** Collects the text from each boundary to the next: a gap, a piece, a gap, and so on. */
  private static final class Cuts implements Renderer.Sink {
    private final List<String> stretches = new ArrayList<>();
    private final StringBuilder out = new StringBuilder();
    private int given;

    @Override
    public void add(String text, Segment.Style style, List<Span> origins) {
      // The indentation before a piece has already gone into its gap.
      out.append(text, given, text.length());
      given = 0;
    }

    @Override
    public void boundary(int indentation) {
      stretches.add(out + " ".repeat(indentation));
      out.setLength(0);
      given = indentation;
    }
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
