package smltocoq.syntax;

import smltocoq.source.Span;

/** {@code name = body}; a signature after the name arrives as an ascription on the body. */
public record StrBind(Id name, StrExp body, Span span) {}
