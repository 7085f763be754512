package smltocoq.typed;

import java.util.List;
import smltocoq.source.Span;
import smltocoq.types.Binding;

/**
 * One top-level declaration.
 *
 * @param bindings what it adds to the environment, in order
 * @param isExpression whether the source is a bare expression, which binds {@code it}
 */
public record TopDec(
    Dec dec, List<Binding> bindings, List<Span> comments, boolean isExpression, Span span) {}
