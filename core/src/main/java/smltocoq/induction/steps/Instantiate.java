package smltocoq.induction.steps;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Substitution;

/** Adds an instance of a fact as a hypothesis. */
public record Instantiate(Source source, Substitution values, String name) implements Step {
  @Override
  public @Nullable List<Sequent> apply(Sequent sequent) {
    Proposition instance = source.instance(values, sequent);
    return instance == null || sequent.hypothesis(name) != null
        ? null
        : List.of(
            sequent.plus(
                new Hypothesis(
                    name, instance, List.of(), source.kind() == Source.Kind.HYPOTHESIS)));
  }

  @Override
  public String tactic(Sequent sequent, List<String> sides, Wording wording) {
    if (source.kind() != Source.Kind.GIVEN) {
      return "pose proof "
          + source.in(sequent).applied(values, wording)
          + " as "
          + name
          + source.reduction(values, name);
    }
    Proposition instance = Objects.requireNonNull(source.instance(values, sequent));
    return "assert ("
        + name
        + " : "
        + wording.text().body(instance)
        + ") by (intros; "
        + source.in(sequent).application(values, wording)
        + "; auto)";
  }
}
