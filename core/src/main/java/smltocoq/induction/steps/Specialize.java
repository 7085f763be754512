package smltocoq.induction.steps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Substitution;

/** Replaces a hypothesis by one of its instances. */
public record Specialize(Source source, Substitution values) implements Step {
  @Override
  public @Nullable List<Sequent> apply(Sequent sequent) {
    Proposition instance = source.instance(values, sequent);
    return instance == null || source.in(sequent).statement().variables().isEmpty()
        ? null
        : List.of(
            sequent.replacing(
                source.name(), List.of(new Hypothesis(source.name(), instance, List.of(), true))));
  }

  @Override
  public String tactic(Sequent sequent, List<String> sides, Wording wording) {
    return "specialize "
        + source.in(sequent).applied(values, wording)
        + source.reduction(values, source.name());
  }
}
