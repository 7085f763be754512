package smltocoq.translate.recursion.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import smltocoq.gallina.Operator;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Local;
import smltocoq.translate.recursion.logic.Formula;
import smltocoq.translate.recursion.logic.LinearSum;

/** That one int is at most another, where the premises hold. */
record LengthBound(List<LengthBound> premises, Expr small, Expr large) {
  static LengthBound atMost(Expr small, Expr large) {
    return new LengthBound(List.of(), small, large);
  }

  LengthBound given(List<LengthBound> newPremises) {
    return new LengthBound(newPremises, small, large);
  }

  boolean mentions(Local variable) {
    return Exprs.mentions(small, variable)
        || Exprs.mentions(large, variable)
        || premises.stream().anyMatch(premise -> premise.mentions(variable));
  }

  /** All of the bounds. Neighbours with the same premises share them, to spare the prover. */
  static Formula formula(List<LengthBound> bounds, Function<Expr, LinearSum> reading) {
    List<Formula> parts = new ArrayList<>();
    byPremises(bounds)
        .forEach(
            run ->
                parts.add(
                    formula(run.get(0).premises, reading)
                        .implies(
                            Formula.all(
                                run.stream()
                                    .map(
                                        b ->
                                            Formula.atMost(
                                                reading.apply(b.small), reading.apply(b.large)))
                                    .toList()))));
    return Formula.all(parts);
  }

  /** The same as a proposition. */
  static Term proposition(List<LengthBound> bounds, Function<Expr, Term> reading) {
    Operator atMost = Operator.none("<=", Operator.EQUALS.level());
    List<Term> parts = new ArrayList<>();
    for (List<LengthBound> run : byPremises(bounds)) {
      Term all =
          Term.join(
              Operator.AND,
              run.stream()
                  .map(b -> Term.infix(reading.apply(b.small), atMost, reading.apply(b.large)))
                  .toList());
      List<LengthBound> premises = run.get(0).premises;
      parts.add(premises.isEmpty() ? all : Term.arrow(proposition(premises, reading), all));
    }
    return Term.join(Operator.AND, parts);
  }

  @SuppressWarnings("ReferenceEquality") // Bounds that were guessed together share the list.
  private static List<List<LengthBound>> byPremises(List<LengthBound> bounds) {
    List<List<LengthBound>> runs = new ArrayList<>();
    for (LengthBound bound : bounds) {
      if (runs.isEmpty() || runs.get(runs.size() - 1).get(0).premises != bound.premises) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(bound);
    }
    return runs;
  }
}
