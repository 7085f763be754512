package smltocoq.syntax;

import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/**
 * A functor; a result signature arrives as an ascription on the body. In the derived form {@code F
 * (specs)} the parameter is null and the body sees its components unqualified.
 */
public record FunctorBind(
    Id name, @Nullable Id parameter, SigExp parameterSig, StrExp body, Span span) {}
