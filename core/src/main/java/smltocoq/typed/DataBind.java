package smltocoq.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.syntax.Fixity;
import smltocoq.types.Status;
import smltocoq.types.Symbol;
import smltocoq.types.TyName;
import smltocoq.types.Type;

/** One datatype. Its parameters are those of its name. */
public record DataBind(TyName name, List<ConBind> constructors, Span span) {
  /** One constructor. */
  public record ConBind(
      Symbol symbol,
      Status.Constructor status,
      Fixity fixity,
      @Nullable Type argument,
      Span span) {}
}
