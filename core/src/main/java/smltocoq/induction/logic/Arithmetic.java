package smltocoq.induction.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Int;
import smltocoq.induction.terms.Type;

/** What {@code lia} and {@code nia} prove. A term that they cannot see into is an unknown. */
public final class Arithmetic {
  private static final int MOST_CASES = 64;
  private static final int MOST_FACTORS = 9;

  private sealed interface Formula {}

  private record Zero(Polynomial value) implements Formula {}

  private record Bound(Polynomial notNegative) implements Formula {}

  private record Both(Formula first, Formula second) implements Formula {}

  private record Either(Formula first, Formula second) implements Formula {}

  private final boolean nonlinear;
  private final Map<Term, Polynomial> unknowns = new HashMap<>();
  private final List<Formula> known = new ArrayList<>();
  private int cases;

  private Arithmetic(boolean nonlinear) {
    this.nonlinear = nonlinear;
  }

  /** Whether the equation is one that these tactics understand, and about ints. */
  public static boolean concerns(Equation equation) {
    return equation.left().type().equals(Type.INT)
        || isTest(equation.left())
        || isTest(equation.right());
  }

  private static boolean isTest(Term term) {
    return Terms.isComparison(term)
        || (isConnective(term) && term.children().stream().anyMatch(Arithmetic::isTest));
  }

  private static boolean isConnective(Term term) {
    return term.type().equals(Type.BOOL)
        && (term.is(Symbol.AND) || term.is(Symbol.OR) || term.is(Symbol.NOT));
  }

  /**
   * Whether the goal follows from facts that have no variables of their own.
   *
   * @param nonlinear whether bounds may be multiplied, as {@code nia} does
   */
  public static boolean proves(List<Proposition> facts, Equation goal, boolean nonlinear) {
    Arithmetic arithmetic = new Arithmetic(nonlinear);
    try {
      for (Proposition fact : facts) {
        if (concerns(fact.conclusion())
            && fact.premises().stream().allMatch(Arithmetic::concerns)) {
          Formula formula = arithmetic.equation(fact.conclusion(), true);
          for (Equation premise : fact.premises()) {
            formula = new Either(arithmetic.equation(premise, false), formula);
          }
          arithmetic.known.add(formula);
        }
      }
      if (concerns(goal)) {
        Formula denied = arithmetic.equation(goal, false);
        arithmetic.known.add(0, denied);
      }
      return !arithmetic.known.isEmpty()
          && arithmetic.refutes(arithmetic.known, List.of(), List.of());
    } catch (ArithmeticException tooLarge) {
      return false;
    }
  }

  private boolean refutes(List<Formula> formulas, List<Polynomial> zeros, List<Polynomial> bounds) {
    List<Polynomial> moreZeros = new ArrayList<>(zeros);
    List<Polynomial> moreBounds = new ArrayList<>(bounds);
    List<Formula> choices = new ArrayList<>();
    Deque<Formula> pending = new ArrayDeque<>(formulas);
    while (!pending.isEmpty()) {
      Formula formula = pending.pop();
      if (formula instanceof Zero zero) {
        moreZeros.add(zero.value);
      } else if (formula instanceof Bound bound) {
        moreBounds.add(bound.notNegative);
      } else if (formula instanceof Both both) {
        pending.push(both.second);
        pending.push(both.first);
      } else {
        choices.add(formula);
      }
    }
    if (Elimination.refutes(moreZeros, moreBounds)) {
      return true;
    } else if (choices.isEmpty()) {
      return nonlinear && Elimination.refutes(moreZeros, withProducts(moreBounds));
    } else if (++cases > MOST_CASES) {
      return false;
    }
    Either choice = (Either) choices.get(0);
    for (Formula each : List.of(choice.first, choice.second)) {
      choices.set(0, each);
      if (!refutes(choices, moreZeros, moreBounds)) {
        return false;
      }
    }
    return true;
  }

  private static List<Polynomial> withProducts(List<Polynomial> bounds) {
    List<Polynomial> all = new ArrayList<>(bounds);
    List<Polynomial> factors = new ArrayList<>();
    for (Polynomial bound : new LinkedHashSet<>(bounds)) {
      boolean linear = true;
      for (List<Integer> product : bound.terms().keySet()) {
        linear &= product.size() < 2;
        if (product.size() == 2 && product.get(0).equals(product.get(1))) {
          all.add(new Polynomial(Map.of(product, 1L)));
        }
      }
      if (linear && !bound.isConstant() && factors.size() < MOST_FACTORS) {
        factors.add(bound);
        factors.forEach(other -> all.add(bound.times(other)));
      }
    }
    return all;
  }

  private Formula equation(Equation equation, boolean holds) {
    Term left = equation.left();
    Term right = equation.right();
    if (left.type().equals(Type.INT)) {
      return equal(value(left).minus(value(right)), holds);
    } else if (Terms.isTruth(right)) {
      return test(left, right.is(Symbol.TRUE) == holds);
    }
    return new Either(
        new Both(test(left, true), test(right, holds)),
        new Both(test(left, false), test(right, !holds)));
  }

  private static Formula equal(Polynomial difference, boolean holds) {
    return holds
        ? new Zero(difference)
        : new Either(new Bound(difference.plus(-1)), new Bound(difference.times(-1).plus(-1)));
  }

  private static Formula bound(Polynomial notNegative, boolean holds) {
    return new Bound(holds ? notNegative : notNegative.times(-1).plus(-1));
  }

  private Formula test(Term test, boolean holds) {
    List<Term> parts = test.children();
    if (Terms.isTruth(test)) {
      return bound(Polynomial.constant(0), test.is(Symbol.TRUE) == holds);
    } else if (isConnective(test) && test.is(Symbol.NOT)) {
      return test(parts.get(0), !holds);
    } else if (isConnective(test)) {
      Formula first = test(parts.get(0), holds);
      Formula second = test(parts.get(1), holds);
      return test.is(Symbol.AND) == holds ? new Both(first, second) : new Either(first, second);
    } else if (!Terms.isComparison(test)) {
      // The tactics cannot tell that two such tests are the same.
      return bound(Polynomial.constant(0), true);
    }
    Polynomial gap = value(parts.get(1)).minus(value(parts.get(0)));
    if (test.is(Symbol.LESS) || test.is(Symbol.IS_LESS)) {
      return bound(gap.plus(-1), holds);
    } else if (test.is(Symbol.AT_MOST) || test.is(Symbol.IS_AT_MOST)) {
      return bound(gap, holds);
    } else if (test.is(Symbol.GREATER) || test.is(Symbol.IS_GREATER)) {
      return bound(gap, !holds);
    } else if (test.is(Symbol.AT_LEAST) || test.is(Symbol.IS_AT_LEAST)) {
      return bound(gap.plus(-1), !holds);
    }
    return equal(gap, test.is(Symbol.EQUAL) == holds);
  }

  private Polynomial value(Term term) {
    if (term instanceof Int number) {
      return Polynomial.constant(number.value().longValueExact());
    }
    List<Term> parts = term.children();
    if (term.is(Symbol.ADD)) {
      return value(parts.get(0)).plus(1, value(parts.get(1)));
    } else if (term.is(Symbol.SUBTRACT)) {
      return value(parts.get(0)).minus(value(parts.get(1)));
    } else if (term.is(Symbol.MULTIPLY)) {
      return value(parts.get(0)).times(value(parts.get(1)));
    } else if (term.is(Symbol.NEGATE)) {
      return value(parts.get(0)).times(-1);
    } else if (term.is(Symbol.MODULO)) {
      Polynomial quotient = value(new Call(Symbol.DIVIDE, parts, Type.INT));
      Polynomial divisor = value(parts.get(1));
      if (divisor.isConstant() && divisor.constantPart() > 0) {
        return value(parts.get(0)).minus(divisor.times(quotient));
      }
    }
    Polynomial unknown = unknowns.get(term);
    if (unknown == null) {
      unknown = Polynomial.unknown(unknowns.size());
      unknowns.put(term, unknown);
      describe(term, unknown);
    }
    return unknown;
  }

  /** Adds what the tactics know of a term that stands as an unknown. */
  private void describe(Term term, Polynomial self) {
    if (Terms.isLength(term)) {
      known.add(new Bound(self));
    } else if (Terms.isOperation(term)) {
      Polynomial a = value(term.children().get(0));
      Polynomial b = term.is(Symbol.ABS) ? a.times(-1) : value(term.children().get(1));
      if (term.is(Symbol.DIVIDE) || term.is(Symbol.MODULO)) {
        Polynomial rest =
            a.minus(b.times(value(new Call(Symbol.DIVIDE, term.children(), Type.INT))));
        Formula fact =
            term.is(Symbol.MODULO)
                ? new Zero(self.minus(rest))
                : new Both(new Bound(rest), new Bound(b.minus(rest).plus(-1)));
        known.add(
            b.isConstant() && b.constantPart() > 0
                ? fact
                : new Either(new Bound(b.times(-1)), fact));
      } else {
        long sign = term.is(Symbol.MIN) ? -1 : 1;
        known.add(new Bound(self.minus(a).times(sign)));
        known.add(new Bound(self.minus(b).times(sign)));
        known.add(new Either(new Zero(self.minus(a)), new Zero(self.minus(b))));
      }
    }
  }
}
