package smltocoq.induction.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.steps.Close;
import smltocoq.induction.steps.Hypothesis;
import smltocoq.induction.steps.Patterns;
import smltocoq.induction.steps.Proof;
import smltocoq.induction.steps.Rewrite;
import smltocoq.induction.steps.Sequent;
import smltocoq.induction.steps.Source;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Term;

/** Rewrites a goal with facts and hypotheses. */
final class Rewriting {
  private static final int SIDE_DEPTH = 2;
  private static final int MOST_SIMPLIFICATIONS = 24;
  private static final int MOST_GROWTH = 14;

  private final Facts facts;
  private final TermOrder order;
  private final Tidying tidying;
  private final Budget budget;
  private final Aligning aligning;

  private record Node(Trail trail, int depth, int score, int age) {}

  /** Chooses among the instances of rules, given what each would replace and by what. */
  private interface Choice {
    boolean takes(Facts.Rule rule, Term from, Term to);
  }

  Rewriting(Facts facts, TermOrder order, Tidying tidying, Budget budget) {
    this.facts = facts;
    this.order = order;
    this.tidying = tidying;
    this.budget = budget;
    this.aligning = new Aligning(budget);
  }

  /** Looks for rewrites of the goal that end the proof, from the most promising goals first. */
  @Nullable Proof search(Trail start, int goals) {
    PriorityQueue<Node> open =
        new PriorityQueue<>(Comparator.comparingInt(Node::score).thenComparingInt(Node::age));
    Set<Equation> seen = new HashSet<>(List.of(start.sequent().goal()));
    int largest = start.sequent().goal().size() + MOST_GROWTH;
    open.add(new Node(start, 0, 0, 0));
    for (int i = 0; i < goals && !open.isEmpty(); i++) {
      Node node = open.remove();
      for (Trail move :
          moves(
              node.trail, Sequent.GOAL, (rule, from, to) -> true, SIDE_DEPTH, Integer.MAX_VALUE)) {
        if (!seen.add(move.sequent().goal())) {
          continue;
        }
        Trail next = tidying.tidyGoal(move);
        Equation goal = next.sequent().goal();
        if (seen.add(goal) || goal.equals(move.sequent().goal())) {
          Proof proof = tidying.close(next);
          if (proof != null) {
            return proof;
          } else if (goal.size() <= largest) {
            open.add(
                new Node(
                    next,
                    node.depth + 1,
                    2 * distance(goal) + goal.size() + 2 * node.depth,
                    seen.size()));
          }
        }
      }
    }
    return null;
  }

  /** The number of subterms that only one side has. */
  private static int distance(Equation goal) {
    Set<Term> left = Terms.subterms(List.of(goal.left()));
    Set<Term> right = Terms.subterms(List.of(goal.right()));
    int both = (int) left.stream().filter(right::contains).count();
    return left.size() + right.size() - 2 * both;
  }

  /** Applies the rules that make a term simpler, at every place, as long as there are any. */
  Trail simplify(Trail start) {
    Trail trail = start;
    Set<List<Term>> seen = new HashSet<>(List.of(start.sequent().sides()));
    for (int i = 0; i < MOST_SIMPLIFICATIONS && !Close.BY_CLASH.proves(trail.sequent()); i++) {
      Trail next = aligning.aligned(trail);
      for (String place : trail.sequent().places()) {
        if (next == null) {
          next =
              moves(trail, place, this::simplifies, SIDE_DEPTH, 1).stream()
                  .findFirst()
                  .orElse(null);
        }
      }
      if (next == null) {
        break;
      }
      next = tidying.tidy(next);
      if (!seen.add(next.sequent().sides())) {
        break;
      }
      trail = next;
    }
    return trail;
  }

  private boolean simplifies(Facts.Rule rule, Term from, Term to) {
    if (rule.source().kind() == Source.Kind.HYPOTHESIS) {
      return rule.descends() && !rule.source().statement().premises().isEmpty();
    }
    if (rule.descends()) {
      return true;
    }
    Equation equation = rule.equation();
    return equation.left().size() == equation.right().size()
        && order.greater(from, facts.evaluated(to));
  }

  /** The goals that come of using an induction hypothesis once. */
  List<Trail> fertilised(Trail trail) {
    Choice inductive =
        (rule, from, to) -> {
          Hypothesis used = trail.sequent().hypothesis(rule.source().name());
          return used != null && used.inductive();
        };
    return moves(trail, Sequent.GOAL, inductive, 1, Integer.MAX_VALUE).stream()
        .map(tidying::tidyGoal)
        .toList();
  }

  private List<Trail> moves(Trail trail, String place, Choice choice, int depth, int most) {
    Sequent sequent = trail.sequent();
    List<Facts.Rule> local = new ArrayList<>();
    for (Hypothesis each : sequent.hypotheses()) {
      if (!each.name().equals(place)) {
        local.addAll(facts.rules(each.source()));
      }
    }
    List<Trail> moves = new ArrayList<>();
    for (Term from : Terms.subterms(sequent.at(place))) {
      List<Facts.Rule> rules = new ArrayList<>(local);
      rules.addAll(facts.rulesFor(from));
      budget.spend(1 + rules.size() / 2);
      for (Facts.Rule rule : rules) {
        Substitution found = Patterns.match(rule.source(), rule.equation().left(), from, null);
        for (Substitution values :
            found == null
                ? List.<Substitution>of()
                : Instances.byPremises(rule.source(), found, sequent)) {
          budget.spend(2L * from.size());
          Term to = values.apply(rule.equation().right());
          boolean erases = !place.equals(Sequent.GOAL) && isConclusion(sequent.at(place), from, to);
          if (!erases && choice.takes(rule, from, to)) {
            Trail next =
                rewritten(trail, new Rewrite(rule.source(), values, rule.reversed(), place), depth);
            if (next != null && moves.add(next) && moves.size() == most) {
              return moves;
            }
          }
        }
      }
    }
    return moves;
  }

  private static boolean isConclusion(List<Term> sides, Term from, Term to) {
    List<Term> last = sides.subList(sides.size() - 2, sides.size());
    return last.contains(from) && last.contains(to);
  }

  private @Nullable Trail rewritten(Trail trail, Rewrite step, int depth) {
    List<Proof> sides = new ArrayList<>();
    for (Equation premise : step.source().statement().premises()) {
      Proof side =
          side(Trail.at(trail.sequent().proving(premise.map(step.values()::apply))), depth - 1);
      if (side == null) {
        return null;
      }
      sides.add(side);
    }
    budget.spend(trail.sequent().goal().size());
    return trail.then(step, sides);
  }

  /** Proves a side condition, with at most {@code depth} rewrites. */
  private @Nullable Proof side(Trail start, int depth) {
    if (Close.BY_ASSUMPTION.proves(start.sequent())) {
      return start.finish(Proof.of(Close.BY_ASSUMPTION));
    }
    Trail trail = tidying.tidyGoal(start);
    Proof proof = tidying.close(trail);
    if (proof != null || depth <= 0) {
      return proof;
    }
    for (Trail move : moves(trail, Sequent.GOAL, (rule, from, to) -> rule.descends(), depth, 3)) {
      proof = side(move, depth - 1);
      if (proof != null) {
        return proof;
      }
    }
    return null;
  }
}
