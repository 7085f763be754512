package smltocoq.typed;

import smltocoq.source.Span;
import smltocoq.types.Symbol;

/** {@code symbol = body}. If the body is only a name, uses refer to that structure instead. */
public record StrBind(Symbol symbol, StrExp body, Span span) {}
