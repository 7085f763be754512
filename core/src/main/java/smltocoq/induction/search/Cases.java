package smltocoq.induction.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.steps.Proof;
import smltocoq.induction.steps.Sequent;
import smltocoq.induction.steps.Split;
import smltocoq.induction.steps.Step;
import smltocoq.induction.steps.Unfold;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Term.Var;

/** Proves a goal without induction: by tidying, rewriting, instances of facts and case splits. */
final class Cases {
  private static final int ALLOWANCE = 4;
  private static final int DEEPEST = 22;
  private static final int MOST_INSTANCES = 12;
  private static final int GLANCE = 3;
  private static final int LOOK = 24;

  private final Tidying tidying;
  private final Rewriting rewriting;
  private final Instances instances;
  private final Splitting splitting;

  /** The goals on the way to the failure, if there was one, at which only a split was left. */
  private final List<Sequent> stuck = new ArrayList<>();

  /** What was done on the way to a goal. */
  private record Path(int allowance, int depth, List<String> taken, Set<Instances.Instance> posed) {
    Path after(Step step, int index, int cost) {
      List<String> more = new ArrayList<>(taken);
      Set<Instances.Instance> moved = new HashSet<>(posed);
      if (step instanceof Split split && split.subject() instanceof Var variable) {
        more.add(Splitting.stem(variable));
        moved.clear();
        Substitution change = Substitution.of(variable, split.cases().get(index));
        posed.forEach(
            each ->
                moved.add(
                    new Instances.Instance(
                        each.name(), each.values().stream().map(change::apply).toList())));
      } else if (step instanceof Unfold unfold) {
        more.add(unfold.call().symbol().name());
      }
      return new Path(allowance - cost, depth + 1, more, moved);
    }
  }

  Cases(Tidying tidying, Rewriting rewriting, Instances instances, Splitting splitting) {
    this.tidying = tidying;
    this.rewriting = rewriting;
    this.instances = instances;
    this.splitting = splitting;
  }

  List<Sequent> stuck() {
    return stuck;
  }

  /** Proves a goal with few splits, since an induction would make them too. */
  @Nullable Proof glance(Sequent sequent) {
    return solve(Trail.at(sequent), new Path(1, 0, List.of(), new HashSet<>()));
  }

  /** Takes some steps in each case that those before leave, where they apply, and then goes on. */
  @Nullable Proof prove(Sequent sequent, List<Step> first) {
    if (first.isEmpty()) {
      return solve(Trail.at(sequent), new Path(ALLOWANCE, 0, List.of(), new HashSet<>()));
    }
    List<Step> others = first.subList(1, first.size());
    List<Sequent> goals = first.get(0).apply(sequent);
    if (goals == null) {
      return prove(sequent, others);
    }
    List<Proof> proofs = new ArrayList<>();
    for (Sequent goal : goals) {
      Proof proof = prove(goal, others);
      if (proof == null) {
        return null;
      }
      proofs.add(proof);
    }
    return new Proof(first.get(0), proofs);
  }

  private @Nullable Proof solve(Trail start, Path path) {
    int before = stuck.size();
    Proof proof = attempt(start, path);
    if (proof != null) {
      stuck.subList(before, stuck.size()).clear();
    }
    return proof;
  }

  private @Nullable Proof attempt(Trail start, Path path) {
    Trail trail = start;
    boolean simplified = false;
    for (int round = 0; round < 5; round++) {
      trail = tidying.tidy(trail);
      Proof proof = tidying.close(trail);
      if (proof != null || path.depth > DEEPEST) {
        return proof;
      }
      Step forced = splitting.forced(trail.sequent());
      proof = rewriting.search(trail, forced == null ? GLANCE : 1);
      if (proof != null) {
        return proof;
      } else if (forced != null) {
        return branch(trail, forced, 0, path);
      }
      Trail next = instances.add(trail, path.posed, MOST_INSTANCES);
      if (next.sequent().equals(trail.sequent())) {
        next = simplified ? trail : rewriting.simplify(trail);
        simplified = true;
      } else {
        simplified = false;
      }
      if (next.sequent().equals(trail.sequent())) {
        break;
      }
      trail = next;
    }
    return whenStuck(tidying.tidy(trail), path);
  }

  private @Nullable Proof whenStuck(Trail trail, Path path) {
    List<Splitting.Choice> choices = splitting.choices(trail.sequent(), path.taken);
    boolean free = !choices.isEmpty() && choices.get(0).cost() == 0;
    if (!free) {
      stuck.add(trail.sequent());
    }
    Proof proof = free ? null : rewriting.search(trail, path.taken.isEmpty() ? LOOK : LOOK / 4);
    proof = proof != null ? proof : tidying.closeByProducts(trail);
    if (proof != null) {
      return proof;
    }

    for (int i = 0;
        i < Math.min(2, choices.size()) && choices.get(i).cost() <= path.allowance;
        i++) {
      Splitting.Choice choice = choices.get(i);
      proof = branch(trail, choice.step(), choice.cost() + i, path);
      if (proof != null || choice.step() instanceof Split) {
        break;
      }
    }
    return proof;
  }

  private @Nullable Proof branch(Trail trail, Step step, int cost, Path path) {
    List<Sequent> goals = step.apply(trail.sequent());
    if (goals == null) {
      return null;
    }
    List<Proof> proofs = new ArrayList<>();
    for (int i = 0; i < goals.size(); i++) {
      Proof proof = solve(Trail.at(goals.get(i)), path.after(step, i, cost));
      if (proof == null) {
        return null;
      }
      proofs.add(proof);
    }
    return trail.finish(new Proof(step, proofs));
  }
}
