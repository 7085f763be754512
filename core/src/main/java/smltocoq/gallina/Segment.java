package smltocoq.gallina;

import java.util.List;
import smltocoq.source.Span;

/**
 * A run of printed text in one style. A listing is its segments' texts, one after the other.
 *
 * @param origins the pieces of source that the text translates, outermost first
 */
public record Segment(String text, Style style, List<Span> origins) {
  /** What a highlighter tells apart. */
  public enum Style {
    PLAIN,
    KEYWORD,
    /** The name that a sentence defines. */
    DEFINED,
    NUMBER,
    STRING,
    COMMENT
  }
}
