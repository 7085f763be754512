package smltocoq.induction.steps;

import java.util.List;
import java.util.function.UnaryOperator;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Term;

/**
 * A named fact of a goal's context.
 *
 * @param statement its own variables are {@link Patterns#isHole holes}
 * @param usual for each of them, what it was when the induction began
 * @param inductive whether it is an induction hypothesis, or an instance of one
 */
public record Hypothesis(String name, Proposition statement, List<Term> usual, boolean inductive) {
  public static Hypothesis of(String name, Equation equation) {
    return new Hypothesis(name, new Proposition(List.of(), List.of(), equation), List.of(), false);
  }

  public Equation conclusion() {
    return statement.conclusion();
  }

  /** Whether it has no {@code forall}. */
  public boolean isGround() {
    return statement.variables().isEmpty();
  }

  /** Whether it is one equation, with no {@code forall} and no premise. */
  public boolean isPlain() {
    return isGround() && statement.premises().isEmpty();
  }

  public Source source() {
    return new Source(name, Source.Kind.HYPOTHESIS, statement);
  }

  Hypothesis map(UnaryOperator<Term> change) {
    Hypothesis changed =
        new Hypothesis(
            name, Terms.change(statement, change), usual.stream().map(change).toList(), inductive);
    return changed.equals(this) ? this : changed;
  }

  Hypothesis saying(String newName, Equation equation) {
    return new Hypothesis(
        newName, new Proposition(List.of(), List.of(), equation), List.of(), inductive);
  }
}
