package smltocoq.induction.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static smltocoq.induction.logic.Terms.number;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Type;

class ArithmeticTest {
  private static final Term X = new Term.Var("x", Type.INT);
  private static final Term Y = new Term.Var("y", Type.INT);

  private static Term of(Symbol operator, Term a, Term b) {
    return Term.call(operator, Type.INT, a, b);
  }

  private static Equation less(Term a, Term b) {
    return Equation.holds(Term.call(Symbol.LESS, Type.BOOL, a, b));
  }

  private static boolean proves(List<Equation> facts, Equation goal, boolean nonlinear) {
    return Arithmetic.proves(
        facts.stream().map(each -> new Proposition(List.of(), List.of(), each)).toList(),
        goal,
        nonlinear);
  }

  @Test
  void halvingMakesOnlyAPositiveIntSmaller() {
    Equation smaller = less(of(Symbol.DIVIDE, X, number(2)), X);
    assertThat(proves(List.of(less(number(0), X)), smaller, false)).isTrue();
    assertThat(proves(List.of(less(number(-1), X)), smaller, false)).isFalse();
  }

  @Test
  void onlyNiaMultipliesBounds() {
    List<Equation> positive = List.of(less(number(0), X), less(number(0), Y));
    Equation product = less(number(0), of(Symbol.MULTIPLY, X, Y));
    assertThat(proves(positive, product, false)).isFalse();
    assertThat(proves(positive, product, true)).isTrue();
  }

  @Test
  void aCoefficientThatOverflowsProvesNothing() {
    Term large = new Term.Int(BigInteger.TWO.pow(32));
    Term wrapsToZero = of(Symbol.MULTIPLY, large, of(Symbol.MULTIPLY, large, X));
    assertThat(proves(List.of(), new Equation(wrapsToZero, number(0)), false)).isFalse();
  }
}
