package smltocoq.syntax;

import smltocoq.source.Span;

/** {@code name = body}. */
public record SigBind(Id name, SigExp body, Span span) {}
