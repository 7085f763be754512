package smltocoq.induction.steps;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Function;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;

/** Unfolds one call of a function that {@link Evaluate} leaves alone, at every place. */
public record Unfold(Call call) implements Step {
  @Override
  public @Nullable List<Sequent> apply(Sequent sequent) {
    Term body = sequent.unfolding().body(call);
    if (body == null || sequent.places().stream().noneMatch(place -> sequent.holds(place, call))) {
      return null;
    }
    Sequent after = sequent;
    for (String place : sequent.places()) {
      after = after.mapAt(place, term -> Terms.replace(term, call, body));
    }
    return List.of(after);
  }

  @Override
  public String tactic(Sequent sequent, List<String> sides, Wording wording) {
    Function.Rule rule = Objects.requireNonNull(sequent.unfolding().rule(call));
    boolean polymorphic = !Proposition.of(rule.left(), rule.right()).typeVariables().isEmpty();
    return "sml_unfold "
        + wording.text().alone(call)
        + " by "
        + (polymorphic ? "@" : "")
        + rule.name();
  }
}
