package smltocoq.typed;

import java.util.List;
import java.util.Map;
import smltocoq.source.Span;
import smltocoq.types.Signature;
import smltocoq.types.Symbol;
import smltocoq.types.TypeFunction;

/** A signature expression with its meaning. */
public sealed interface SigExp {
  Signature signature();

  Span span();

  /** {@code sig specs end}, with the signatures that it includes and those of its structures. */
  record Sig(List<SigExp> included, Map<String, SigExp> structures, Signature signature, Span span)
      implements SigExp {}

  /** A signature's name; the meaning is a copy with type names of its own. */
  record Ident(Symbol symbol, Signature signature, Span span) implements SigExp {}

  /** {@code sig where type path = definition}. */
  record Where(
      SigExp sig, List<String> path, TypeFunction definition, Signature signature, Span span)
      implements SigExp {}
}
