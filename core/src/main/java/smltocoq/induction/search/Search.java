package smltocoq.induction.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.steps.Hypothesis;
import smltocoq.induction.steps.Induct;
import smltocoq.induction.steps.LocalNames;
import smltocoq.induction.steps.Proof;
import smltocoq.induction.steps.Rewrite;
import smltocoq.induction.steps.Sequent;
import smltocoq.induction.steps.Source;
import smltocoq.induction.steps.Split;
import smltocoq.induction.steps.Step;
import smltocoq.induction.steps.Unfold;
import smltocoq.induction.steps.Unfolding;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Fact;
import smltocoq.induction.terms.Problem;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Term;

/**
 * Tries each induction on a goal. If all fail, it conjectures lemmas from where they got stuck,
 * proves those in the same way with one level less of lemmas, and tries again.
 */
public final class Search {
  private static final int DEEPEST = 4;
  private static final int LEVEL_COST = 3;
  private static final int RETRY_COST = 2;
  private static final int TRIES = 8;
  private static final long EXPLORING_STEPS = 200_000;
  private static final long ATTEMPT_STEPS = 12_000;
  private static final long LEMMA_STEPS = 50_000;

  private final Budget budget;
  private final CallGraph graph;
  private final Unfolding unfolding;
  private final Facts facts;
  private final Tidying tidying;
  private final Rewriting rewriting;
  private final Conjecturing conjecturing;
  private final Sequent goal;

  /** How many instances a lemma may assume. Coq calls them H, H0 and so on. */
  private final int instances;

  private final List<Lemma> lemmas = new ArrayList<>();
  private final Set<Proposition> settled = new HashSet<>();
  private final Map<Proposition, Failure> failures = new HashMap<>();
  private final Map<Sequent, List<Attempt>> attempts = new HashMap<>();
  private final Deque<Proposition> open = new ArrayDeque<>();

  /** The most levels of lemmas with which a conjecture has been tried, and how often. */
  private record Failure(Sequent start, int level, int times) {}

  private record Task(Proposition conjecture, int level, int cost) {}

  /** A way to start a proof, and what came of it last time. */
  private static final class Attempt {
    final List<Step> plan;
    List<Sequent> stuck = List.of();
    Set<Term> terms = Set.of();

    /** How many of the lemmas are known not to help; negative before the first time. */
    int lemmas = -1;

    /** The steps that were too few for it. */
    long cutAt = Long.MAX_VALUE;

    Attempt(List<Step> plan) {
      this.plan = plan;
    }
  }

  /** A proof, and the lemmas that it needs, each after those that it needs itself. */
  public record Result(List<Lemma> lemmas, Sequent start, Proof proof) {}

  public Search(Problem problem, Budget budget) {
    this(problem, List.of(), budget);
  }

  /** A search in the middle of a proof, where hypotheses such as an induction's are at hand. */
  public Search(Problem problem, List<Fact> assumptions, Budget budget) {
    this.budget = budget;
    Binders binders = new Binders(problem);
    Definitions definitions = binders.in(problem.definitions());
    graph = new CallGraph(definitions);
    unfolding = new Unfolding(definitions, graph.manual(problem.supports().keySet()));
    TermOrder order = new TermOrder(definitions, graph);
    facts = new Facts(unfolding, order);
    for (Fact fact : problem.facts()) {
      facts.add(new Source(fact.name(), Source.Kind.GIVEN, binders.inPattern(fact.statement())));
    }
    instances = problem.text().classes().values().stream().mapToInt(List::size).sum();
    tidying = new Tidying(budget);
    rewriting = new Rewriting(facts, order, tidying, budget);
    conjecturing =
        new Conjecturing(problem, budget.total() >= EXPLORING_STEPS, rewriting, order, budget);
    Sequent plain = sequent(Terms.change(problem.goal(), binders::in), problem.premiseNames());
    List<Hypothesis> hypotheses = new ArrayList<>(plain.hypotheses());
    for (Fact fact : assumptions) {
      hypotheses.add(
          new Hypothesis(
              fact.name(),
              binders.inPattern(fact.statement()),
              namesakes(fact.statement(), plain),
              true));
    }
    goal = new Sequent(unfolding, plain.variables(), hypotheses, plain.goal());
  }

  /** For each variable of a statement, the goal's that it is named after; or else none at all. */
  private static List<Term> namesakes(Proposition statement, Sequent sequent) {
    List<Term> found = new ArrayList<>();
    for (Term.Var bound : statement.variables()) {
      sequent.variables().stream()
          .filter(each -> each.type().equals(bound.type()))
          .filter(each -> bound.name().matches(Pattern.quote(each.name()) + "\\d*"))
          .findFirst()
          .ifPresent(found::add);
    }
    return found.size() == statement.variables().size() ? found : List.of();
  }

  /** The conjectures that passed their tests but were not proved, smallest first. */
  public List<Proposition> unproved() {
    return failures.keySet().stream()
        .filter(each -> !settled.contains(each))
        .sorted(Comparator.comparingInt(Proposition::size).thenComparing(Proposition::toString))
        .toList();
  }

  /** A proof of the problem's goal, or null if the search gave up or its budget is spent. */
  public @Nullable Result run() {
    try {
      Trail start = tidying.tidy(Trail.at(goal));
      open.push(
          conjecturing.canonical(Proposition.of(start.sequent().facts(), start.sequent().goal())));
      for (int level = 1; level <= DEEPEST; level++) {
        Proof proof = prove(start.sequent(), level);
        if (proof != null) {
          return result(start.finish(proof));
        }
      }
      return null;
    } catch (Budget.Spent spent) {
      return null;
    }
  }

  private Result result(Proof found) {
    Proof proof = Pruning.pruned(goal, found);
    Set<String> used = new HashSet<>();
    proof.addLemmas(used);
    List<Lemma> needed = new ArrayList<>();
    for (int i = lemmas.size() - 1; i >= 0; i--) {
      Lemma lemma = lemmas.get(i);
      if (used.contains(lemma.id())) {
        Proof shorter = Pruning.pruned(lemma.start(), lemma.proof());
        shorter.addLemmas(used);
        needed.add(0, new Lemma(lemma.id(), lemma.statement(), lemma.start(), shorter));
      }
    }
    return new Result(needed, goal, proof);
  }

  private Sequent sequent(Proposition proposition, List<String> premiseNames) {
    List<Hypothesis> hypotheses = new ArrayList<>();
    for (int i = 0; i < premiseNames.size(); i++) {
      hypotheses.add(Hypothesis.of(premiseNames.get(i), proposition.premises().get(i)));
    }
    return new Sequent(unfolding, proposition.variables(), hypotheses, proposition.conclusion());
  }

  /** Proves a tidy goal with so many levels of new lemmas. */
  private @Nullable Proof prove(Sequent sequent, int level) {
    for (int tries = 0; ; tries++) {
      Proof proof =
          byInduction(sequent, ATTEMPT_STEPS * (open.size() == 1 ? 4L * level : 1 + level));
      if (proof != null || level == 0 || tries == TRIES * level * level) {
        return proof;
      }
      Task best = null;
      List<List<Sequent>> stuck =
          Objects.requireNonNull(attempts.get(sequent)).stream().map(each -> each.stuck).toList();
      for (Map.Entry<Proposition, Integer> each : conjecturing.forAll(stuck).entrySet()) {
        Task task = task(each.getKey(), each.getValue(), level);
        best = task != null && (best == null || task.cost < best.cost) ? task : best;
      }
      if (best == null) {
        return null;
      }
      establish(best.conjecture, best.level);
    }
  }

  /** The next thing to try for a conjecture, with fewer than {@code levels} of lemmas. */
  private @Nullable Task task(Proposition conjecture, int cost, int levels) {
    if (settled.contains(conjecture) || open.contains(conjecture)) {
      return null;
    }
    Failure failure = failures.get(conjecture);
    if (failure == null) {
      return new Task(conjecture, 0, cost);
    } else if (failure.level + 1 < levels) {
      return new Task(
          conjecture, failure.level + 1, cost + LEVEL_COST * (failure.level + 1) + failure.times);
    }
    return attempts.getOrDefault(failure.start, List.of()).stream().anyMatch(this::isOutdated)
        ? new Task(conjecture, 0, cost + RETRY_COST * failure.times)
        : null;
  }

  /** Tries the goal as it is and by each induction, other than those that would fail as before. */
  private @Nullable Proof byInduction(Sequent sequent, long steps) {
    List<Attempt> all = attempts.get(sequent);
    if (all == null) {
      all = new ArrayList<>(List.of(new Attempt(List.of())));
      Inductions.of(sequent, graph).stream().map(Attempt::new).forEach(all::add);
      attempts.put(sequent, all);
    }
    boolean alone = all.size() == 1;
    for (Attempt attempt : all) {
      if (isOutdated(attempt) || attempt.cutAt < steps) {
        long before = budget.used();
        Cases cases =
            new Cases(tidying, rewriting, new Instances(facts, budget), new Splitting(graph));
        Proof proof =
            budget.within(
                steps,
                () ->
                    attempt.plan.isEmpty() && !alone
                        ? cases.glance(sequent)
                        : cases.prove(sequent, attempt.plan));
        if (proof != null) {
          return proof;
        }
        attempt.cutAt = budget.used() - before > steps ? steps : Long.MAX_VALUE;
        attempt.stuck = cases.stuck();
        attempt.terms = conjecturing.termsOf(cases.stuck());
        attempt.lemmas = lemmas.size();
      }
    }
    return null;
  }

  /** Whether an attempt is yet to be made, or a new lemma is about a term where it got stuck. */
  private boolean isOutdated(Attempt attempt) {
    for (; attempt.lemmas >= 0 && attempt.lemmas < lemmas.size(); attempt.lemmas++) {
      if (Facts.bearsOn(lemmas.get(attempt.lemmas).source(), attempt.terms)) {
        return true;
      }
    }
    return attempt.lemmas < 0;
  }

  /** Makes a conjecture a lemma, if it can be proved. */
  private void establish(Proposition conjecture, int level) {
    List<String> names = new ArrayList<>();
    LocalNames local = new LocalNames(unfolding.definitions());
    conjecture
        .premises()
        .forEach(
            each ->
                names.add(instances == 0 ? local.like("H") : local.after("H" + (instances - 1))));
    Sequent sequent = sequent(conjecture, names);
    Trail start = tidying.tidy(Trail.at(sequent));
    Proof proof;
    open.push(conjecture);
    try {
      proof =
          budget.within(
              LEMMA_STEPS * (1 + 3L * level * level), () -> prove(start.sequent(), level));
    } finally {
      open.pop();
    }
    if (proof == null) {
      Failure earlier = failures.getOrDefault(conjecture, new Failure(start.sequent(), 0, 0));
      failures.put(
          conjecture,
          new Failure(start.sequent(), Math.max(level, earlier.level), earlier.times + 1));
      return;
    }
    settled.add(conjecture);
    if (branches(proof) || length(proof) > (conjecture.premises().isEmpty() ? 2 : 0)) {
      Lemma lemma = new Lemma("#" + lemmas.size(), conjecture, sequent, start.finish(proof));
      lemmas.add(lemma);
      facts.add(lemma.source());
      for (Proposition law : conjecturing.companions(conjecture)) {
        if (!settled.contains(law) && !open.contains(law)) {
          establish(law, 1);
        }
      }
    }
  }

  private static boolean branches(Proof proof) {
    return proof.step() instanceof Induct
        || proof.step() instanceof Split
        || proof.step() instanceof Unfold
        || proof.rest().stream().anyMatch(Search::branches);
  }

  private static int length(Proof proof) {
    return (proof.step() instanceof Rewrite ? 1 : 0)
        + proof.rest().stream().mapToInt(Search::length).sum();
  }
}
