package smltocoq.typed;

import smltocoq.source.Span;
import smltocoq.types.Binding;
import smltocoq.types.Symbol;

/**
 * A functor. In the derived form, {@code F (specs)}, the parameter has a made-up name and is
 * opened.
 */
public record FunctorBind(
    Binding.Functor functor,
    Symbol parameter,
    boolean opened,
    SigExp parameterSig,
    StrExp body,
    Span span) {
  public Symbol symbol() {
    return functor.symbol();
  }
}
