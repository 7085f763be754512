package smltocoq.induction.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Arithmetic;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.steps.Close;
import smltocoq.induction.steps.Discharge;
import smltocoq.induction.steps.Evaluate;
import smltocoq.induction.steps.Hypothesis;
import smltocoq.induction.steps.Inject;
import smltocoq.induction.steps.Proof;
import smltocoq.induction.steps.Reflect;
import smltocoq.induction.steps.Rewrite;
import smltocoq.induction.steps.Scheme;
import smltocoq.induction.steps.Sequent;
import smltocoq.induction.steps.Split;
import smltocoq.induction.steps.Step;
import smltocoq.induction.steps.Substitute;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Int;
import smltocoq.induction.terms.Term.Var;

/** The steps that are always worth taking, and those that end a proof. */
final class Tidying {
  private static final int MOST_STEPS = 40;
  private static final int ARITHMETIC_COST = 3;

  private final Budget budget;

  Tidying(Budget budget) {
    this.budget = budget;
  }

  static int size(Sequent sequent) {
    int size = 0;
    for (Term side : sequent.sides()) {
      size += side.size();
    }
    return size;
  }

  Trail tidy(Trail start) {
    return tidy(start, true);
  }

  /** Tidies after a change to the goal alone. */
  Trail tidyGoal(Trail start) {
    return tidy(start, false);
  }

  private Trail tidy(Trail start, boolean all) {
    Trail trail = start;
    for (int i = 0; i < MOST_STEPS; i++) {
      budget.spend(size(trail.sequent()));
      trail = Objects.requireNonNullElse(trail.then(new Evaluate()), trail);
      Trail next =
          Close.BY_REFLEXIVITY.proves(trail.sequent()) || Close.BY_CLASH.proves(trail.sequent())
              ? null
              : step(trail, all);
      if (next == null) {
        break;
      }
      trail = next;
    }
    return trail;
  }

  private @Nullable Trail step(Trail trail, boolean all) {
    Sequent sequent = trail.sequent();
    List<Step> steps = new ArrayList<>();
    for (Hypothesis each : sequent.hypotheses()) {
      if (all && each.isPlain()) {
        steps.addAll(
            List.of(
                new Substitute(each.name()), new Inject(each.name()), new Reflect(each.name())));
      }
    }
    steps.add(new Reflect(Sequent.GOAL));
    for (Var variable : all ? sequent.variables() : List.<Var>of()) {
      if (Scheme.isRecord(variable.type(), sequent.definitions())
          && sequent.places().stream().anyMatch(place -> sequent.holds(place, variable))) {
        steps.add(Split.on(variable, sequent));
      }
    }
    List<String> places = all ? sequent.places() : List.of(Sequent.GOAL);
    for (Hypothesis each : sequent.hypotheses()) {
      boolean reversed = Terms.isConstructed(each.conclusion().left());
      Equation value = reversed ? each.conclusion().reversed() : each.conclusion();
      if (each.isPlain()
          && !Terms.isConstructed(value.left())
          && Terms.isConstructed(value.right())
          && !Terms.contains(value.right(), value.left())) {
        for (String place : places) {
          if (!place.equals(each.name()) && sequent.holds(place, value.left())) {
            steps.add(new Rewrite(each.source(), new Substitution(), reversed, place));
          }
        }
      }
    }
    for (Step step : steps) {
      Trail next = trail.then(step);
      if (next != null) {
        return next;
      }
    }
    Trail folded = new Aligning(budget).folded(trail);
    return folded != null || !all ? folded : discharged(trail);
  }

  private @Nullable Trail discharged(Trail trail) {
    for (Hypothesis each : trail.sequent().hypotheses()) {
      if (each.isGround() && !each.isPlain()) {
        Proof side =
            close(tidyGoal(Trail.at(trail.sequent().proving(each.statement().premises().get(0)))));
        if (side != null) {
          return trail.then(new Discharge(each.name()), List.of(side));
        }
      }
    }
    return null;
  }

  /** The whole proof, if one linear step ends it. */
  @Nullable Proof close(Trail trail) {
    Sequent sequent = trail.sequent();
    int size = size(sequent);
    budget.spend(size);
    for (Close close : Close.values()) {
      if (close == Close.BY_ARITHMETIC) {
        if (!Arithmetic.concerns(sequent.goal())
            && sequent.facts().stream().noneMatch(Arithmetic::concerns)) {
          continue;
        }
        budget.spend((long) ARITHMETIC_COST * size);
      }
      if (close != Close.BY_PRODUCTS && close.proves(sequent)) {
        return trail.finish(Proof.of(close));
      }
    }
    return null;
  }

  /** The whole proof, if multiplying bounds ends it. */
  @Nullable Proof closeByProducts(Trail trail) {
    Sequent sequent = trail.sequent();
    if (Terms.subterms(sequent.sides()).stream().noneMatch(Tidying::isNonlinear)) {
      return null;
    }
    budget.spend(10L * ARITHMETIC_COST * size(sequent));
    return Close.BY_PRODUCTS.proves(sequent) ? trail.finish(Proof.of(Close.BY_PRODUCTS)) : null;
  }

  private static boolean isNonlinear(Term term) {
    return Terms.isOperation(term)
        && (term.is(Symbol.DIVIDE)
            || term.is(Symbol.MODULO)
            || (term.is(Symbol.MULTIPLY) && !(term.children().get(0) instanceof Int)))
        && !(term.children().get(1) instanceof Int);
  }
}
