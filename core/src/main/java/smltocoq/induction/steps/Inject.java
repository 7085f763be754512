package smltocoq.induction.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Term;

/** Takes the same constructor off both sides of a hypothesis. */
public record Inject(String name) implements Step {
  @Override
  public @Nullable List<Sequent> apply(Sequent sequent) {
    List<Hypothesis> parts = parts(sequent);
    return parts.isEmpty() ? null : List.of(sequent.replacing(name, parts));
  }

  @Override
  public Step renamed(UnaryOperator<String> names) {
    return new Inject(names.apply(name));
  }

  @Override
  public String tactic(Sequent sequent, List<String> sides, Wording wording) {
    return "injection "
        + name
        + " as "
        + String.join(" ", parts(sequent).stream().map(Hypothesis::name).toList());
  }

  private List<Hypothesis> parts(Sequent sequent) {
    Hypothesis hypothesis = sequent.hypothesis(name);
    List<Hypothesis> parts = new ArrayList<>();
    if (hypothesis != null && hypothesis.isPlain()) {
      Term left = hypothesis.conclusion().left();
      Term right = hypothesis.conclusion().right();
      if (Terms.sameConstructor(left, right) && !Terms.clash(left, right)) {
        LocalNames names = LocalNames.in(sequent);

        differences(
            left,
            right,
            each -> parts.add(hypothesis.saying(parts.isEmpty() ? name : names.after(name), each)));
      }
    }
    return parts;
  }

  private static void differences(Term left, Term right, Consumer<Equation> found) {
    if (Terms.sameConstructor(left, right)) {
      for (int i = 0; i < left.children().size(); i++) {
        differences(left.children().get(i), right.children().get(i), found);
      }
    } else if (!left.equals(right)) {
      found.accept(new Equation(left, right));
    }
  }
}
