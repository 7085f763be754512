package smltocoq.syntax;

import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/** A new exception, or with {@code original} another name for an old one. */
public record ExnBind(
    Id name, Fixity fixity, @Nullable Ty argument, @Nullable LongId original, Span span) {}
