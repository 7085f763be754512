package smltocoq.induction.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Apply;
import smltocoq.induction.terms.Term.Int;
import smltocoq.induction.terms.Term.Lambda;
import smltocoq.induction.terms.Term.Match;
import smltocoq.induction.terms.Type;

/**
 * Replaces one side of an instance of a fact by the other, wherever it occurs at a place.
 *
 * @param sides the number of the fact's premises
 */
public record Rewrite(Source source, Substitution values, boolean reversed, String place, int sides)
    implements Step {
  public Rewrite(Source source, Substitution values, boolean reversed, String place) {
    this(source, values, reversed, place, source.statement().premises().size());
  }

  private Equation directed(Proposition proposition) {
    return reversed ? proposition.conclusion().reversed() : proposition.conclusion();
  }

  @Override
  public @Nullable List<Sequent> apply(Sequent sequent) {
    Proposition instance = source.instance(values, sequent);
    if (instance == null || instance.premises().size() != sides || place.equals(source.name())) {
      return null;
    }
    Equation rule = directed(instance);
    if (!sequent.holds(place, rule.left())
        || rule.left().equals(rule.right())
        || rule.left().type().equals(Type.PROP)
        || rule.left() instanceof Int
        || Terms.isTruth(rule.left())) {
      return null;
    }
    List<Sequent> goals = new ArrayList<>();
    goals.add(sequent.mapAt(place, term -> Terms.replace(term, rule.left(), rule.right())));
    instance.premises().forEach(premise -> goals.add(sequent.proving(premise)));
    return goals;
  }

  @Override
  public Step renamed(UnaryOperator<String> names) {
    return new Rewrite(
        new Source(names.apply(source.name()), source.kind(), source.statement()),
        values,
        reversed,
        names.apply(place),
        sides);
  }

  @Override
  public String tactic(Sequent sequent, List<String> proofs, Wording wording) {
    Equation rule = directed(Objects.requireNonNull(source.instance(values, sequent)));
    String where = place.equals(Sequent.GOAL) ? "" : " in " + place;
    String side = ScriptWriter.anyOf(proofs);
    boolean inferred = isFirstMatch(sequent, rule.left());
    if (!inferred && source.kind() == Source.Kind.GIVEN) {
      return "replace "
          + wording.text().alone(rule.left())
          + " with "
          + wording.text().alone(rule.right())
          + where
          + " by ("
          + (reversed ? "" : "symmetry; ")
          + source.in(sequent).application(values, wording)
          + (proofs.isEmpty() ? "" : "; " + side)
          + ")";
    }
    String fact = inferred ? wording.name(source) : source.in(sequent).applied(values, wording);
    return "rewrite "
        + (reversed ? "<- " : "")
        + fact
        + where
        + (proofs.isEmpty() ? "" : " by " + side);
  }

  /** The tactic that proves the goal, if that is the instance's conclusion. */
  @Nullable String application(Sequent sequent, List<String> proofs, Wording wording) {
    Proposition instance = Objects.requireNonNull(source.instance(values, sequent));
    if (!place.equals(Sequent.GOAL)
        || !instance.conclusion().equals(sequent.goal())
        || !sides(source.statement()).stream().allMatch(Rewrite::isFirstOrder)) {
      return null;
    }
    String start =
        source.kind() == Source.Kind.GIVEN
                || Proposition.of(List.of(), source.statement().conclusion())
                    .variables()
                    .containsAll(source.statement().variables())
            ? source.in(sequent).application(values, wording)
            : "apply " + source.in(sequent).applied(values, wording);
    return start + (proofs.isEmpty() ? "" : "; " + ScriptWriter.anyOf(proofs));
  }

  private static List<Term> sides(Proposition proposition) {
    return Terms.sides(proposition.conclusion());
  }

  private static boolean isFirstOrder(Term pattern) {
    return Terms.subterms(pattern).stream()
        .noneMatch(
            each ->
                each instanceof Lambda
                    || each instanceof Match
                    || (each instanceof Apply apply && Patterns.isHole(apply.function())));
  }

  /** Whether Coq, which takes the first match from the left, finds the instance by itself. */
  private boolean isFirstMatch(Sequent sequent, Term wanted) {
    Proposition stated = source.in(sequent).statement();
    Term pattern = directed(stated).left();
    if (!pattern.variables().containsAll(stated.variables()) || !isFirstOrder(pattern)) {
      return stated.variables().isEmpty();
    }
    List<Term> matches = new ArrayList<>();
    for (Term side : sequent.at(place)) {
      side.forEach(
          each -> {
            if (Patterns.match(source, pattern, each, null) != null) {
              matches.add(each);
            }
          });
    }
    return !matches.isEmpty() && matches.get(0).equals(wanted);
  }
}
