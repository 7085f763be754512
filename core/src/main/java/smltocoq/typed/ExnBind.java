package smltocoq.typed;

import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.syntax.Fixity;
import smltocoq.types.Ref;
import smltocoq.types.Symbol;
import smltocoq.types.Type;

/** A new exception, or with {@code original} another name for an old one. */
public record ExnBind(
    Symbol symbol, Fixity fixity, @Nullable Type argument, @Nullable Ref original, Span span) {}
