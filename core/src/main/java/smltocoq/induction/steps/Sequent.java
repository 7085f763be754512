package smltocoq.induction.steps;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;

/**
 * A goal of Coq's with its context. A place in it is the name of a hypothesis, or {@link #GOAL}.
 */
public record Sequent(
    Unfolding unfolding, List<Var> variables, List<Hypothesis> hypotheses, Equation goal) {
  public static final String GOAL = "";

  public Definitions definitions() {
    return unfolding.definitions();
  }

  public @Nullable Hypothesis hypothesis(String name) {
    for (Hypothesis hypothesis : hypotheses) {
      if (hypothesis.name().equals(name)) {
        return hypothesis;
      }
    }
    return null;
  }

  /** The goal, and then the hypotheses that have no {@code forall}. */
  public List<String> places() {
    List<String> places = new ArrayList<>(List.of(GOAL));
    hypotheses.stream().filter(Hypothesis::isGround).forEach(each -> places.add(each.name()));
    return places;
  }

  /** The sides of the equations at a place; none if there is no such place. */
  public List<Term> at(String place) {
    if (place.equals(GOAL)) {
      return Terms.sides(goal);
    }
    Hypothesis hypothesis = hypothesis(place);
    return hypothesis == null || !hypothesis.isGround()
        ? List.of()
        : hypothesis.statement().terms();
  }

  /** The sides of the equations at all places. */
  public List<Term> sides() {
    List<Term> sides = new ArrayList<>(Terms.sides(goal));
    hypotheses.stream()
        .filter(Hypothesis::isGround)
        .forEach(each -> sides.addAll(each.statement().terms()));
    return sides;
  }

  public boolean holds(String place, Term part) {
    for (Term side : at(place)) {
      if (Terms.contains(side, part)) {
        return true;
      }
    }
    return false;
  }

  /** The equations that are hypotheses by themselves. */
  public List<Equation> facts() {
    return hypotheses.stream().filter(Hypothesis::isPlain).map(Hypothesis::conclusion).toList();
  }

  public Sequent proving(Equation other) {
    return new Sequent(unfolding, variables, hypotheses, other);
  }

  boolean knows(Term term) {
    return variables.containsAll(term.variables());
  }

  Sequent map(UnaryOperator<Term> change) {
    return new Sequent(
        unfolding,
        variables,
        hypotheses.stream().map(each -> each.map(change)).toList(),
        goal.map(change));
  }

  Sequent mapAt(String place, UnaryOperator<Term> change) {
    Hypothesis hypothesis = hypothesis(place);
    return hypothesis == null
        ? proving(goal.map(change))
        : replacing(place, List.of(hypothesis.map(change)));
  }

  Sequent replacing(String name, List<Hypothesis> others) {
    List<Hypothesis> changed = new ArrayList<>();
    hypotheses.forEach(each -> changed.addAll(each.name().equals(name) ? others : List.of(each)));
    return new Sequent(unfolding, variables, changed, goal);
  }

  Sequent plus(Hypothesis hypothesis) {
    List<Hypothesis> more = new ArrayList<>(hypotheses);
    more.add(hypothesis);
    return new Sequent(unfolding, variables, more, goal);
  }

  /** Puts a term in the place of another everywhere. If that was a variable, it is gone. */
  Sequent substituting(Term from, Term to) {
    Set<Var> kept = new LinkedHashSet<>(variables);
    kept.removeIf(from::equals);
    to.addVariables(kept);
    return new Sequent(unfolding, List.copyOf(kept), hypotheses, goal)
        .map(term -> Terms.replace(term, from, to));
  }
}
