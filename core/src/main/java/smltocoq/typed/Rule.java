package smltocoq.typed;

import smltocoq.source.Span;

/** One {@code pat => body}; it is redundant if the rules before it leave it no value. */
public record Rule(Pat pat, Exp body, boolean redundant, Span span) {}
