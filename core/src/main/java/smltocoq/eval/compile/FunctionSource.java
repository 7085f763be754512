package smltocoq.eval.compile;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.runtime.Atom;
import smltocoq.eval.runtime.Closure;
import smltocoq.eval.runtime.Lambda;
import smltocoq.source.Span;
import smltocoq.types.Symbol;

/**
 * The clauses of a compiled function, and where the values of its free variables are.
 *
 * @param name null for a {@code fn}
 * @param environment has the variables that were constants to the compiler
 * @param outside where a closure has the others
 */
public record FunctionSource(
    @Nullable Symbol name,
    MatchRows rows,
    Span span,
    Environment environment,
    Map<Symbol, Atom> outside)
    implements Lambda.Origin {
  /** The values that one of the function's closures adds to the environment, itself included. */
  public Map<Symbol, Object> heldBy(Closure closure) {
    Object[] frame = {closure};
    Map<Symbol, Object> values = new LinkedHashMap<>();
    outside.forEach((symbol, atom) -> values.put(symbol, atom.get(frame)));
    if (name != null) {
      values.put(name, closure);
    }
    return values;
  }
}
