package smltocoq.translate.recursion.analysis;

import java.util.List;
import java.util.Map;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Form;
import smltocoq.translate.ir.Local;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.logic.Formula;
import smltocoq.translate.recursion.logic.ParameterLeaves;
import smltocoq.translate.recursion.logic.SymbolicEvaluator;
import smltocoq.translate.recursion.logic.SymbolicValue;
import smltocoq.translate.recursion.logic.Weight;
import smltocoq.translate.terms.TermScope;

/**
 * What is known of the sizes in what a function returns.
 *
 * @param sizes ints that stand for sizes in the leaves of the parameters, and in {@code result}
 * @param bounds over all of those
 * @param uses the other lemmas that the proof rests on
 */
record ResultLengths(
    ParameterLeaves parameters,
    Local result,
    List<Size> sizes,
    List<LengthBound> bounds,
    List<Lemma> uses) {
  /** A variable that stands for the size of a value. */
  record Size(Local name, Weight weight, Expr of) {}

  ResultLengths with(List<LengthBound> newBounds) {
    return new ResultLengths(parameters, result, sizes, newBounds, uses);
  }

  /** The same bounds as they are printed: with the sizes that they mention, and their lemmas. */
  ResultLengths restingOn(List<Lemma> lemmas) {
    List<Size> mentioned =
        sizes.stream()
            .filter(size -> bounds.stream().anyMatch(bound -> bound.mentions(size.name())))
            .toList();
    return new ResultLengths(parameters, result, mentioned, bounds, lemmas);
  }

  List<Weight> weights() {
    return sizes.stream().map(Size::weight).toList();
  }

  /** The bounds on a call with these arguments and this value. */
  Formula at(TerminationAnalysis analysis, List<SymbolicValue> arguments, SymbolicValue value) {
    SymbolicEvaluator scope = new SymbolicEvaluator(analysis.values, new RecursiveGroup(List.of()));
    Formula unused = analysis.match(scope, parameters.shapes(), arguments);
    scope.bind(result, value);
    for (Size size : sizes) {
      scope.bind(size.name(), analysis.values.size(size.weight(), scope.of(size.of())));
    }
    return LengthBound.formula(bounds, side -> analysis.arithmetic.sum(scope.of(side)));
  }

  /** The bounds as a proposition about a call. */
  Term proposition(TermScope scope, List<Expr> arguments, Expr call) {
    Map<Local, Expr> parts = parameters.within(arguments);
    parts.put(result, call);
    for (Size size : sizes) {
      Term count = SizeFunctions.term(scope, size.weight(), Exprs.substitute(size.of(), parts));
      Form form = Form.of("size", (none, library) -> Term.app(library.apply("Z.of_nat"), count));
      parts.put(size.name(), new Expr.Formed(form, List.of(), Builtins.INT));
    }
    return LengthBound.proposition(bounds, side -> scope.term(Exprs.substitute(side, parts)));
  }
}
