package smltocoq.translate.recursion;

import java.util.List;
import java.util.Map;
import smltocoq.gallina.Term;
import smltocoq.translate.emit.Scope;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;

/**
 * What is known of the lengths of the lists that a function returns.
 *
 * @param bounds over the leaves of the parameters, and {@code result}
 * @param uses the other functions whose lengths the proof rests on
 */
record Lengths(Parameters parameters, Local result, List<Bound> bounds, List<Global> uses) {
  Lengths with(List<Bound> newBounds) {
    return new Lengths(parameters, result, newBounds, uses);
  }

  /** The bounds on a call with these arguments and this value. */
  Formula at(Analysis analysis, List<Value> arguments, Value value) {
    Symbolic scope = new Symbolic(analysis.values, new Group(List.of()));
    Formula unused = analysis.match(scope, parameters.shapes(), arguments);
    scope.bind(result, value);
    return Bound.formula(bounds, side -> analysis.arithmetic.sum(scope.of(side)));
  }

  /** The bounds as a proposition about a call. */
  Term proposition(Scope scope, List<Expr> arguments, Expr call) {
    Map<Local, Expr> parts = parameters.within(arguments);
    parts.put(result, call);
    return Bound.proposition(bounds, side -> scope.term(Exprs.substitute(side, parts)));
  }
}
