package smltocoq.translate.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Dialect;
import smltocoq.source.Span;

/** Where a node came from, and the texts of the SML comments just before it. */
public record Origin(@Nullable Span span, List<String> comments) {
  public static final Origin NONE = new Origin(null, List.of());

  public static Origin at(Span span) {
    return new Origin(span, List.of());
  }

  /** Whether two rules with these origins may be alternatives of one or-pattern. */
  public boolean isAlternativeOf(Origin other) {
    return span != null && span.source().dialect() == Dialect.SMLNJ && span.equals(other.span);
  }
}
