package smltocoq.translate.recursion.analysis;

import java.util.List;
import java.util.Map;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.logic.Formula;
import smltocoq.translate.recursion.logic.ParameterLeaves;
import smltocoq.translate.recursion.logic.SymbolicEvaluator;
import smltocoq.translate.recursion.logic.SymbolicValue;
import smltocoq.translate.terms.TermScope;

/**
 * What is known of the lengths of the lists that a function returns.
 *
 * @param bounds over the leaves of the parameters, and {@code result}
 * @param uses the other functions whose lengths the proof rests on
 */
record ResultLengths(
    ParameterLeaves parameters, Local result, List<LengthBound> bounds, List<Global> uses) {
  ResultLengths with(List<LengthBound> newBounds) {
    return new ResultLengths(parameters, result, newBounds, uses);
  }

  /** The bounds on a call with these arguments and this value. */
  Formula at(TerminationAnalysis analysis, List<SymbolicValue> arguments, SymbolicValue value) {
    SymbolicEvaluator scope = new SymbolicEvaluator(analysis.values, new RecursiveGroup(List.of()));
    Formula unused = analysis.match(scope, parameters.shapes(), arguments);
    scope.bind(result, value);
    return LengthBound.formula(bounds, side -> analysis.arithmetic.sum(scope.of(side)));
  }

  /** The bounds as a proposition about a call. */
  Term proposition(TermScope scope, List<Expr> arguments, Expr call) {
    Map<Local, Expr> parts = parameters.within(arguments);
    parts.put(result, call);
    return LengthBound.proposition(bounds, side -> scope.term(Exprs.substitute(side, parts)));
  }
}
