package smltocoq.syntax;

import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/**
 * {@code pat = exp}; it is recursive if a {@code rec} precedes it anywhere in its declaration. The
 * contract is null unless the pattern names a function that has one.
 */
public record ValBind(
    boolean recursive, Pat pat, Exp exp, @Nullable Contract contract, Span span) {}
