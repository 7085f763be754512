package smltocoq.induction.steps;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Term;

/** Replaces an int at a place by one that arithmetic shows to be equal. */
public record Replace(Term from, Term to, String place) implements Step {
  @Override
  public @Nullable List<Sequent> apply(Sequent sequent) {
    return sequent.holds(place, from)
            && sequent.knows(to)
            && Close.BY_ARITHMETIC.proves(sequent.proving(new Equation(to, from)))
        ? List.of(sequent.mapAt(place, term -> Terms.replace(term, from, to)))
        : null;
  }

  @Override
  public Step renamed(UnaryOperator<String> names) {
    return new Replace(from, to, names.apply(place));
  }

  @Override
  public String tactic(Sequent sequent, List<String> sides, Wording wording) {
    return "replace "
        + wording.text().alone(from)
        + " with "
        + wording.text().alone(to)
        + (place.equals(Sequent.GOAL) ? "" : " in " + place)
        + " by lia";
  }
}
