package smltocoq.translate.recursion.measure;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import smltocoq.gallina.Operator;
import smltocoq.gallina.Term;
import smltocoq.translate.emit.Annotations;
import smltocoq.translate.emit.Constraints;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Operation;
import smltocoq.translate.recursion.analysis.SizeFunctions;
import smltocoq.translate.recursion.analysis.TerminationAnalysis;
import smltocoq.translate.recursion.group.SmallExprs;
import smltocoq.translate.recursion.logic.Weight;
import smltocoq.translate.terms.TermScope;

/** A measure in Gallina: a {@code nat} under {@code lt} if it only adds sizes up, else ints. */
public final class MeasureTerms {
  private final TerminationAnalysis analysis;
  private final Measure measure;
  private final boolean natural;

  /** Emits the size functions that the measure needs. */
  public MeasureTerms(TerminationAnalysis analysis, Measure measure) {
    this.analysis = analysis;
    this.measure = measure;
    List<List<Quantity>> components = measure.components();
    this.natural =
        components.size() == 1
            && components.get(0).stream()
                .allMatch(analysis.thorough ? Quantity::isCount : Quantity::isNatural);
    for (List<Quantity> component : components) {
      component.forEach(
          quantity ->
              quantity.summands().forEach(s -> SizeFunctions.require(analysis.out, s.weight())));
    }
  }

  /** The types of which the function's measure needs {@code Inhabited}. */
  public Set<Ty> inhabited(int function) {
    return Constraints.needs(
        analysis.out,
        measure.components().stream()
            .flatMap(component -> component.get(function).summands().stream())
            .map(Quantity.Summand::of)
            .toList());
  }

  public Term relation(TermScope scope) {
    int length = measure.components().size();
    return scope.library(natural ? "lt" : length == 1 ? "below" : "below" + length);
  }

  /** The function's measure on these arguments. */
  public Term at(TermScope scope, int function, List<Expr> arguments) {
    Map<Local, Expr> leaves = analysis.parameters(function).within(arguments);
    return Term.tuple(
        measure.components().stream().map(c -> quantity(scope, c.get(function), leaves)).toList());
  }

  private Term quantity(TermScope scope, Quantity quantity, Map<Local, Expr> leaves) {
    List<Quantity.Summand> summands = quantity.summands();
    boolean constantFirst = summands.isEmpty() || summands.get(0).factor().signum() < 0;
    Term constant = Term.integer(quantity.constant());
    Term sum = constant;
    for (int i = 0; i < summands.size(); i++) {
      Quantity.Summand summand = summands.get(i);
      Term term = summand(scope, summand.weight(), Exprs.substitute(summand.of(), leaves));
      BigInteger factor = summand.factor().abs();
      if (!factor.equals(BigInteger.ONE)) {
        term = Term.infix(Term.integer(factor), Operator.TIMES, term);
      }
      Operator sign = summand.factor().signum() < 0 ? Operator.MINUS : Operator.PLUS;
      sum = i == 0 && !constantFirst ? term : Term.infix(sum, sign, term);
    }
    if (!constantFirst && quantity.constant().signum() != 0) {
      sum = Term.infix(sum, Operator.PLUS, constant);
    }
    if (!natural) {
      return sum;
    }
    return summands.isEmpty() ? Term.scoped(sum, "nat") : SizeFunctions.natural(sum);
  }

  private Term summand(TermScope scope, Weight weight, Expr value) {
    if (!weight.counts()) {
      return scope.term(Annotations.ofKnownType(scope.out(), value));
    }
    if (natural) {
      return SizeFunctions.term(scope, weight, value);
    }
    return weight.isLength()
        ? scope.term(SmallExprs.basis(Operation.LENGTH, value, Builtins.INT))
        : Term.app(
            scope.library("Z.of_nat"),
            SizeFunctions.natural(SizeFunctions.term(scope, weight, value)));
  }
}
