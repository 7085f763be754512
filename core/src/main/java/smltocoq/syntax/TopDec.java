package smltocoq.syntax;

import java.util.List;
import smltocoq.source.Span;

/**
 * One top-level declaration. A bare expression arrives as {@code val it = exp}.
 *
 * @param comments the comments, delimiters included, inside the declaration, between it and the one
 *     before, and after it on its last line; the last declaration also has those that end the text
 * @param endsUnit whether a semicolon or the end of the text follows, which ends the Definition's
 *     topdec
 * @param isExpression whether the source is a bare expression
 */
public record TopDec(
    Dec dec, List<Span> comments, boolean endsUnit, boolean isExpression, Span span) {}
