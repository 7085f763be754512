package smltocoq.translate.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/** Where a node came from, and the texts of the SML comments just before it. */
public record Origin(@Nullable Span span, List<String> comments) {
  public static final Origin NONE = new Origin(null, List.of());

  public static Origin at(Span span) {
    return new Origin(span, List.of());
  }
}
