package smltocoq.induction.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Term.Lambda;
import smltocoq.induction.terms.Term.Var;

/**
 * A fact that a step uses.
 *
 * @param statement its own variables are {@link Patterns#isHole holes}
 */
public record Source(String name, Kind kind, Proposition statement) {
  /** Where a fact comes from. */
  public enum Kind {
    HYPOTHESIS,

    /** The search stated it, so its arguments are its variables and then its premises. */
    LEMMA,

    /** Coq had it already, with arguments that are not all known here. */
    GIVEN
  }

  /** The instance, if it makes sense in a goal. A hypothesis is taken as it stands there. */
  @Nullable Proposition instance(Substitution values, Sequent sequent) {
    Proposition general = statement;
    if (kind == Kind.HYPOTHESIS) {
      Hypothesis current = sequent.hypothesis(name);
      if (current == null || !statement.variables().containsAll(current.statement().variables())) {
        return null;
      }
      general = current.statement();
    }
    Proposition instance = Terms.change(general, values::apply);
    return instance.terms().stream().allMatch(sequent::knows)
            && statement.variables().stream().map(values::apply).allMatch(sequent::knows)
        ? new Proposition(List.of(), instance.premises(), instance.conclusion())
        : null;
  }

  /** A hypothesis as it stands in a goal, which may have fixed some of its variables. */
  Source in(Sequent sequent) {
    Hypothesis current = kind == Kind.HYPOTHESIS ? sequent.hypothesis(name) : null;
    return current == null ? this : current.source();
  }

  /** The name, applied to the values of its variables . */
  String applied(Substitution values, Wording wording) {
    List<String> words = new ArrayList<>(List.of(wording.name(this)));
    statement.variables().forEach(hole -> words.add(wording.text().alone(values.apply(hole))));

    return words.size() == 1 ? words.get(0) : "(" + String.join(" ", words) + ")";
  }

  /** What must follow the making of an instance, if a function has been put in it. */
  String reduction(Substitution values, String hypothesis) {
    return statement.variables().stream().anyMatch(hole -> values.apply(hole) instanceof Lambda)
        ? "; cbv beta in " + hypothesis
        : "";
  }

  /** The tactic that leaves the premises of an instance, when the goal is its conclusion. */
  String application(Substitution values, Wording wording) {
    Set<Var> shown =
        Proposition.of(List.of(), statement.conclusion()).variables().stream()
            .collect(Collectors.toSet());
    StringBuilder hidden = new StringBuilder();
    for (Var hole : statement.variables()) {
      if (!shown.contains(hole)) {
        hidden.append(" (").append(Patterns.plainName(hole)).append(" := ");
        hidden.append(wording.text().term(values.apply(hole))).append(')');
      }
    }
    return "apply " + wording.name(this) + (hidden.isEmpty() ? "" : " with" + hidden);
  }
}
