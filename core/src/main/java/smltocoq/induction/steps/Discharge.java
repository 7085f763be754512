package smltocoq.induction.steps;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Proposition;

/** Proves the first premise of a hypothesis, which then does without it. */
public record Discharge(String name) implements Step {
  @Override
  public @Nullable List<Sequent> apply(Sequent sequent) {
    Hypothesis hypothesis = sequent.hypothesis(name);
    if (hypothesis == null || !hypothesis.isGround() || hypothesis.isPlain()) {
      return null;
    }
    List<Equation> premises = hypothesis.statement().premises();
    Proposition rest =
        new Proposition(List.of(), premises.subList(1, premises.size()), hypothesis.conclusion());
    return List.of(
        sequent.replacing(
            name, List.of(new Hypothesis(name, rest, List.of(), hypothesis.inductive()))),
        sequent.proving(premises.get(0)));
  }

  @Override
  public int sides() {
    return 1;
  }

  @Override
  public Step renamed(UnaryOperator<String> names) {
    return new Discharge(names.apply(name));
  }

  @Override
  public String tactic(Sequent sequent, List<String> sides, Wording wording) {
    Equation premise =
        Objects.requireNonNull(sequent.hypothesis(name)).statement().premises().get(0);
    String proof =
        premise.left().equals(premise.right()) ? "eq_refl" : "ltac:(" + sides.get(0) + ")";
    for (Hypothesis each : sequent.hypotheses()) {
      if (each.isPlain() && each.conclusion().equals(premise)) {
        proof = each.name();
      }
    }
    return "specialize (" + name + " " + proof + ")";
  }
}
