package smltocoq.induction.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.steps.Close;
import smltocoq.induction.steps.Hypothesis;
import smltocoq.induction.steps.Reflect;
import smltocoq.induction.steps.Scheme;
import smltocoq.induction.steps.Sequent;
import smltocoq.induction.steps.Split;
import smltocoq.induction.steps.Step;
import smltocoq.induction.steps.Unfold;
import smltocoq.induction.steps.Unfolding;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Match;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/** Finds the case splits and the unfoldings that would let evaluation go on. */
final class Splitting {
  private final CallGraph graph;

  /** A step, and how much of a proof's allowance of doubtful steps it uses. */
  record Choice(Step step, int cost) {}

  Splitting(CallGraph graph) {
    this.graph = graph;
  }

  /** A step that loses nothing and cannot be repeated for ever. */
  @Nullable Step forced(Sequent sequent) {
    Unfolding unfolding = sequent.unfolding();
    Step conjunction = new Reflect(Sequent.GOAL);
    if (conjunction.apply(sequent) != null) {
      return conjunction;
    }
    for (Term term : Terms.subterms(sequent.sides())) {
      if (term instanceof Match match
          && Terms.subterms(match.subject()).stream().noneMatch(Match.class::isInstance)) {
        return Split.on(match.subject(), sequent);
      } else if (term instanceof Call call
          && unfolding.isManual(call)
          && !graph.isRecursive(call.symbol())
          && unfolding.body(call) != null) {
        return new Unfold(call);
      }
    }
    return null;
  }

  /**
   * The steps that may help, cheapest first.
   *
   * @param taken the variables that were split, and the functions unfolded, on the way here
   */
  List<Choice> choices(Sequent sequent, List<String> taken) {
    Map<Term, Integer> splits = new LinkedHashMap<>();
    List<Choice> choices = new ArrayList<>();
    Set<Term> inGoal = Terms.subterms(Terms.sides(sequent.goal()));
    List<Term> assumed = new ArrayList<>();
    sequent.hypotheses().stream()
        .filter(each -> each.isGround() && !each.inductive())
        .forEach(each -> assumed.addAll(each.statement().terms()));
    Set<Term> inPremises = Terms.subterms(assumed);
    for (Term term : Terms.subterms(sequent.sides())) {
      int remote = inGoal.contains(term) || inPremises.contains(term) ? 0 : 1;
      if (term instanceof Call call) {
        addBlockers(call, sequent, remote, splits);
        Term body = sequent.unfolding().isManual(call) ? sequent.unfolding().body(call) : null;
        if (body != null) {
          int cost = isDecided(body, sequent) || hasConstructed(call) ? 1 : 2;
          choices.add(
              new Choice(
                  new Unfold(call),
                  cost + remote + Collections.frequency(taken, call.symbol().name()) / 2));
        } else if ((call.is(Symbol.EQUAL) || call.is(Symbol.UNEQUAL) || Terms.isComparison(call))
            && remote == 0
            && isOpen(call, sequent)
            && !isWholeGoal(call, sequent)) {
          splits.put(call, 0);
        }
      }
    }
    Equation goal = sequent.goal();
    if (goal.left().type().equals(Type.BOOL)
        && !Terms.isTruth(goal.left())
        && !Terms.isTruth(goal.right())) {
      splits.merge(goal.left(), 2, Math::min);
    }
    for (Hypothesis each : sequent.hypotheses()) {
      if (each.isGround() && !each.isPlain()) {
        Equation premise = each.statement().premises().get(0);
        if (Terms.isTruth(premise.right()) && isOpen(premise.left(), sequent)) {
          splits.merge(premise.left(), 1, Math::min);
        }
      }
    }
    splits.forEach(
        (term, cost) ->
            choices.add(
                new Choice(
                    Split.on(term, sequent),
                    cost
                        + (term instanceof Var variable
                            ? Collections.frequency(taken, stem(variable))
                            : 0))));
    choices.sort(Comparator.comparingInt(Choice::cost));
    return choices;
  }

  /** What the name of a variable shares with those of its recursive parts. */
  static String stem(Var variable) {
    return variable.name().replaceFirst("\\d+$", "");
  }

  private static boolean isWholeGoal(Term test, Sequent sequent) {
    return Terms.isComparison(test) && Terms.sides(sequent.goal()).contains(test);
  }

  /** Whether it is a test of which no hypothesis gives the outcome. */
  private static boolean isOpen(Term test, Sequent sequent) {
    return test.type().equals(Type.BOOL)
        && !Terms.isTruth(test)
        && sequent.facts().stream()
            .noneMatch(each -> each.left().equals(test) && Terms.isTruth(each.right()));
  }

  private void addBlockers(Call call, Sequent sequent, int remote, Map<Term, Integer> splits) {
    Unfolding unfolding = sequent.unfolding();
    Term blocker = unfolding.blocker(call);
    if (blocker == null) {
      return;
    }
    boolean begun = hasConstructed(call) || !graph.isRecursive(call.symbol());
    if (blocker.type().equals(Type.BOOL)) {
      splits.merge(blocker, 0, Math::min);
    } else if (!Scheme.suits(blocker.type(), sequent.definitions())) {
      boolean premature = blocker instanceof Call inner && hasConstructed(inner);
      splits.merge(blocker, (premature ? 3 : 1) + remote, Math::min);
    } else if (blocker instanceof Var) {
      splits.merge(blocker, (begun ? 1 : 3) + remote, Math::min);
    } else if (begun) {
      splits.merge(blocker, 3 + remote, Math::min);
      Term root = blocker;
      while (root != null && !(root instanceof Var)) {
        root = unfolding.blocker(root);
      }
      if (root != null) {
        splits.merge(root, 2 + remote, Math::min);
      }
    }
  }

  /** Whether an argument that the function takes apart has a constructor already. */
  private boolean hasConstructed(Call call) {
    List<Term> operands = Terms.operands(call);
    return graph.inspected(call.symbol()).stream()
        .anyMatch(
            i ->
                i < operands.size()
                    && operands.get(i) instanceof Call
                    && Terms.isConstructed(operands.get(i)));
  }

  private static boolean isDecided(Term body, Sequent sequent) {
    return body instanceof Match match
        && Terms.isComparison(match.subject())
        && Stream.of(Term.TRUE, Term.FALSE)
            .anyMatch(
                outcome ->
                    Close.BY_ARITHMETIC.proves(
                        sequent.proving(new Equation(match.subject(), outcome))));
  }
}
