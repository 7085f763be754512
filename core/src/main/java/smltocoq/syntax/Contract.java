package smltocoq.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/**
 * A function's contract, {@code (!! f inputs ==> output; REQUIRES: e; ENSURES: e; !!)}. There is
 * one input for each curried argument. A clause that was left out is null.
 */
public record Contract(
    Id function,
    List<Pat> inputs,
    Pat output,
    @Nullable Exp requires,
    @Nullable Exp ensures,
    @Nullable Exp decreases,
    Span span) {}
