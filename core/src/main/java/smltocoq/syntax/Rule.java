package smltocoq.syntax;

import smltocoq.source.Span;

/** One {@code pat => exp} of a match. */
public record Rule(Pat pat, Exp body, Span span) {}
