package smltocoq.eval.step;

import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import smltocoq.eval.compile.Environment;
import smltocoq.typed.Exp;
import smltocoq.types.Ref;
import smltocoq.types.Symbol;

/**
 * The substitution that is pending on a phrase.
 *
 * @param environment the values of all variables, for the evaluator
 * @param locals those that are shown as their values, and not by name
 */
record Scope(Environment environment, PMap<Symbol, Value> locals) {
  Scope(Environment environment) {
    this(environment, HashTreePMap.empty());
  }

  Scope plus(Symbol symbol, Value value) {
    return new Scope(environment.plus(symbol, value.object()), locals.plus(symbol, value));
  }

  @Nullable Value local(Exp.Var variable) {
    return variable.ref() instanceof Ref.Bound bound ? locals.get(bound.symbol()) : null;
  }

  /** False for a variable whose binder has yet to be reached. */
  boolean binds(Exp.Var variable) {
    return !(variable.ref() instanceof Ref.Bound bound) || environment.has(bound.symbol());
  }
}
