package smltocoq.induction.terms;

import java.util.function.UnaryOperator;

/**
 * Coq's {@code left = right}. A test {@code p} is {@code p = true}. A left side of type {@link
 * Type#PROP}, such as {@code a <= b}, stands alone in Coq and has {@code true} on its right here.
 */
public record Equation(Term left, Term right) {
  public static Equation holds(Term test) {
    return new Equation(test, Term.TRUE);
  }

  public Equation map(UnaryOperator<Term> change) {
    return new Equation(change.apply(left), change.apply(right));
  }

  public Equation reversed() {
    return new Equation(right, left);
  }

  public int size() {
    return left.size() + right.size();
  }

  @Override
  public String toString() {
    return CoqText.PLAIN.equation(this);
  }
}
