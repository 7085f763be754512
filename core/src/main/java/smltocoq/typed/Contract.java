package smltocoq.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.types.Type;

/**
 * A function's contract; a clause that was left out is null. REQUIRES and DECREASES see the inputs'
 * variables, ENSURES the output's too.
 *
 * @param tyVars the contract's own type variables
 * @param function the function at the instance that the contract speaks of
 */
public record Contract(
    List<Type.Var> tyVars,
    Exp.Var function,
    List<Pat> inputs,
    Pat output,
    @Nullable Exp requires,
    @Nullable Exp ensures,
    @Nullable Exp decreases,
    Span span) {}
