package smltocoq.typed;

import smltocoq.source.Span;
import smltocoq.types.Symbol;

/** {@code symbol = body}. */
public record SigBind(Symbol symbol, SigExp body, Span span) {}
