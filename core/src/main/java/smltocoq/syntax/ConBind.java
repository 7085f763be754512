package smltocoq.syntax;

import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/** A constructor, or an exception in a specification. */
public record ConBind(Id name, Fixity fixity, @Nullable Ty argument, Span span) {}
