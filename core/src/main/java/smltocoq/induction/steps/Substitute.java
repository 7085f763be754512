package smltocoq.induction.steps;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;

/** Replaces a variable by what a hypothesis says that it equals. */
public record Substitute(String name) implements Step {
  /** The equation with the variable that it defines on its left, if it defines one. */
  private static @Nullable Equation definition(Hypothesis hypothesis) {
    Equation equation = hypothesis.conclusion();
    for (Equation each : List.of(equation, equation.reversed())) {
      if (hypothesis.isPlain()
          && each.left() instanceof Var
          && !Terms.contains(each.right(), each.left())) {
        return each;
      }
    }
    return null;
  }

  @Override
  public @Nullable List<Sequent> apply(Sequent sequent) {
    Hypothesis hypothesis = sequent.hypothesis(name);
    Equation definition = hypothesis == null ? null : definition(hypothesis);
    return definition == null
        ? null
        : List.of(
            sequent.replacing(name, List.of()).substituting(definition.left(), definition.right()));
  }

  @Override
  public Step renamed(UnaryOperator<String> names) {
    return new Substitute(names.apply(name));
  }

  @Override
  public String tactic(Sequent sequent, List<String> sides, Wording wording) {
    Hypothesis hypothesis = Objects.requireNonNull(sequent.hypothesis(name));
    Term variable = Objects.requireNonNull(definition(hypothesis)).left();
    if (sequent.facts().stream().filter(each -> Terms.sides(each).contains(variable)).count()
        == 1) {
      return "subst " + variable;
    }
    return "revert "
        + name
        + "; intros "
        + (hypothesis.conclusion().left().equals(variable) ? "->" : "<-");
  }
}
