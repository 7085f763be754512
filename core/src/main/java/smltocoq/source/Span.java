package smltocoq.source;

/** The characters of a source from {@code start} up to, and not including, {@code end}. */
public record Span(Source source, int start, int end) {
  /** The least span that covers this one and another of the same source. */
  public Span to(Span other) {
    return new Span(source, Math.min(start, other.start), Math.max(end, other.end));
  }

  public boolean contains(Span other) {
    return source == other.source && start <= other.start && other.end <= end;
  }

  public String text() {
    return source.text().substring(start, end);
  }

  public int line() {
    return source.lineOf(start);
  }

  public int column() {
    return source.columnOf(start);
  }

  /** The place as {@code file:line:column}. */
  @Override
  public String toString() {
    return Printable.name(source.name()) + ":" + line() + ":" + column();
  }
}
