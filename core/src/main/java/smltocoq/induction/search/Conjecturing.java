package smltocoq.induction.search;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.conjectures.Explorer;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.steps.Close;
import smltocoq.induction.steps.Hypothesis;
import smltocoq.induction.steps.LocalNames;
import smltocoq.induction.steps.Patterns;
import smltocoq.induction.steps.Proof;
import smltocoq.induction.steps.Rewrite;
import smltocoq.induction.steps.Sequent;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Function;
import smltocoq.induction.terms.Problem;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.testing.Tester;

/** Proposes lemmas for the goals at which proofs got stuck. */
final class Conjecturing {
  private static final int MOST_STUCK = 4;
  private static final int MOST_VARIANTS = 5;
  private static final int TEST_COST = 60;
  private static final int TESTS_PER_STEP = 12;

  private static final int HEIGHT_COST = 1;
  private static final int DISTRIBUTIVE_BONUS = 5;

  private final Map<Symbol, Integer> heights = new HashMap<>();
  private final Definitions definitions;
  private final CallGraph graph;
  private final Binders binders;
  private final Tester tester;
  private final @Nullable Explorer explorer;
  private final Rewriting rewriting;
  private final TermOrder order;
  private final Budget budget;
  private final Map<Sequent, Map<Proposition, Integer>> proposed = new HashMap<>();
  private final Map<Sequent, List<Sequent>> fertilised = new HashMap<>();

  /**
   * @param explores whether to enumerate laws, which takes too long for a quick search
   */
  Conjecturing(
      Problem problem, boolean explores, Rewriting rewriting, TermOrder order, Budget budget) {
    this.definitions = problem.definitions();
    this.graph = new CallGraph(definitions);
    this.binders = new Binders(problem);
    this.tester = new Tester(problem);
    this.explorer = explores ? new Explorer(problem, tester) : null;
    this.rewriting = rewriting;
    this.order = order;
    this.budget = budget;
  }

  boolean isPlausible(Proposition conjecture) {
    long before = tester.steps();
    boolean plausible = tester.plausible(named(conjecture));
    budget.spend(TEST_COST + (tester.steps() - before) / TESTS_PER_STEP);
    return plausible;
  }

  /**
   * Conjectures, each with a cost that is low if it seems easy and useful.
   *
   * @param failures for each failed attempt, the stuck goals on its way
   */
  Map<Proposition, Integer> forAll(List<List<Sequent>> failures) {
    Map<Proposition, Integer> costs = new LinkedHashMap<>();
    for (List<Sequent> stuck : failures) {
      for (int i = 0; i < Math.min(MOST_STUCK, stuck.size()); i++) {
        int remote = i;
        forOne(stuck.get(i), i < 2)
            .forEach((conjecture, cost) -> costs.merge(conjecture, cost + remote, Math::min));
      }
    }
    return costs;
  }

  private Map<Proposition, Integer> forOne(Sequent stuck, boolean enumerating) {
    Map<Proposition, Integer> costs = proposed.get(stuck);
    if (costs == null) {
      Map<Proposition, Integer> found = new LinkedHashMap<>();
      Generalising generalising = new Generalising(this::isPlausible, graph::isRecursive);
      generalising.addFromHypotheses(stuck);
      variants(stuck).forEach(generalising::addFromGoal);
      generalising.found().stream()
          .filter(each -> !each.premises().contains(each.conclusion()))
          .forEach(each -> found.put(canonical(each), cost(each) * 2 / 3));
      for (Sequent variant : enumerating ? variants(stuck) : List.<Sequent>of()) {
        List<Proposition> laws = explorer == null ? List.of() : laws(explorer, variant);
        for (int rank = 0; rank < laws.size(); rank++) {
          found.merge(laws.get(rank), cost(laws.get(rank)) + rank / 5, Math::min);
        }
      }
      costs = found;
      proposed.put(stuck, costs);
    }
    return costs;
  }

  /** The terms that a lemma must be about, if it is to help with some of these goals. */
  Set<Term> termsOf(List<Sequent> stuck) {
    Set<Term> terms = new LinkedHashSet<>();
    for (Sequent each : stuck) {
      each.hypotheses()
          .forEach(hypothesis -> terms.addAll(Terms.subterms(hypothesis.statement().terms())));
      variants(each).forEach(variant -> terms.addAll(Terms.subterms(variant.sides())));
    }
    return terms;
  }

  /** If an operator commutes, the laws by which its operands can be put in any order. */
  List<Proposition> companions(Proposition lemma) {
    Term left = lemma.conclusion().left();
    List<Term> operands = Terms.operands(left);
    if (!(lemma.premises().isEmpty()
        && lemma.variables().size() == 2
        && operands.equals(lemma.variables())
        && operands.stream().allMatch(each -> each.type().equals(left.type())))) {
      return List.of();
    }
    Term a = operands.get(0);
    Term b = operands.get(1);
    Term c = new Var("#", left.type());
    BinaryOperator<Term> operator =
        (x, y) -> new Substitution(Map.of(a.toString(), x, b.toString(), y), Map.of()).apply(left);
    if (!lemma.conclusion().right().equals(operator.apply(b, a))) {
      return List.of();
    }
    Term nested = operator.apply(a, operator.apply(b, c));
    return Stream.of(
            Proposition.of(operator.apply(left, c), nested),
            Proposition.of(nested, operator.apply(b, operator.apply(a, c))))
        .filter(this::isPlausible)
        .map(this::canonical)
        .toList();
  }

  /** A lemma about the functions that others are built on is easier, and they will need it. */
  private int height(Proposition conjecture) {
    return Terms.subterms(conjecture.terms()).stream()
        .mapToInt(
            each -> each instanceof Term.Call call ? height(call.symbol(), new HashSet<>()) : 0)
        .max()
        .orElse(0);
  }

  /** The most recursive functions on a chain of calls from this one. */
  private int height(Symbol function, Set<Symbol> above) {
    Integer known = heights.get(function);
    if (known != null || !above.add(function)) {
      return Objects.requireNonNullElse(known, 0);
    }
    int[] below = {0};
    for (Function.Rule rule : definitions.rules(function)) {
      rule.right()
          .forEach(
              each -> {
                if (each instanceof Term.Call call) {
                  below[0] = Math.max(below[0], height(call.symbol(), above));
                }
              });
    }
    int height = below[0] + (graph.isRecursive(function) ? 1 : 0);
    heights.put(function, height);
    return height;
  }

  private int cost(Proposition conjecture) {
    return HEIGHT_COST * height(conjecture)
        - (Explorer.isDistributive(conjecture) ? DISTRIBUTIVE_BONUS : 0)
        + conjecture.terms().stream().mapToInt(Conjecturing::weight).sum()
        + conjecture.premises().stream()
            .mapToInt(each -> Terms.isTruth(each.right()) ? 0 : 4)
            .sum();
  }

  /** A function that is passed along counts as one symbol, however it is written. */
  private static int weight(Term term) {
    return term instanceof Term.Lambda
        ? 1
        : (term.is(Symbol.PAIR) ? 0 : 1)
            + term.children().stream().mapToInt(Conjecturing::weight).sum();
  }

  private List<Proposition> laws(Explorer laws, Sequent stuck) {
    List<Equation> hypotheses =
        stuck.hypotheses().stream()
            .filter(
                each ->
                    each.isPlain()
                        && (!each.inductive() || Terms.isTruth(each.conclusion().right())))
            .map(Hypothesis::conclusion)
            .toList();
    long before = tester.steps();
    List<Proposition> found = laws.bearingOn(hypotheses, stuck.goal());
    budget.spend(TEST_COST * 5L + (tester.steps() - before) / TESTS_PER_STEP);
    return found.stream().map(this::canonical).toList();
  }

  /**
   * The goal, and what it becomes once the induction hypotheses have been used in one direction.
   */
  private List<Sequent> variants(Sequent stuck) {
    return fertilised.computeIfAbsent(stuck, this::fertilise);
  }

  private List<Sequent> fertilise(Sequent stuck) {
    Map<Equation, Sequent> variants = new LinkedHashMap<>(Map.of(stuck.goal(), stuck));
    for (Trail once :
        rewriting.fertilised(Trail.at(stuck)).stream().limit(MOST_VARIANTS).toList()) {
      Trail trail = once;
      Set<String> used = new HashSet<>();
      Rewrite first = rewriteOf(once);
      used.add(first.source().name());
      for (boolean more = true; more; ) {
        more = false;
        for (Trail next : rewriting.fertilised(Trail.at(trail.sequent()))) {
          Rewrite step = rewriteOf(next);
          if (!more && step.reversed() == first.reversed() && !isSameHypothesis(step, used)) {
            used.add(step.source().name());
            trail = next;
            more = true;
          }
        }
      }
      Sequent simple = rewriting.simplify(Trail.at(trail.sequent())).sequent();
      if (variants.size() < MOST_VARIANTS) {
        variants.putIfAbsent(simple.goal(), simple);
      }
    }
    return List.copyOf(variants.values());
  }

  private static boolean isSameHypothesis(Rewrite step, Set<String> used) {
    String name = step.source().name().replaceFirst("'.*", "");
    return used.stream().anyMatch(each -> each.replaceFirst("'.*", "").equals(name));
  }

  /** The step that a trail starts with. */
  private static Rewrite rewriteOf(Trail trail) {
    return (Rewrite) trail.finish(Proof.of(Close.BY_REFLEXIVITY)).step();
  }

  /** The form in which a conjecture is stated: its simpler side on the right, and plain names. */
  Proposition canonical(Proposition conjecture) {
    Proposition forwards = named(conjecture);
    Proposition backwards =
        named(Proposition.of(conjecture.premises(), conjecture.conclusion().reversed()));
    Equation holed = Patterns.withHoles(forwards).conclusion();
    if (Terms.isTruth(holed.right()) || order.greater(holed.left(), holed.right())) {
      return forwards;
    } else if (Terms.isTruth(holed.left()) || order.greater(holed.right(), holed.left())) {
      return backwards;
    }
    int sizes = Integer.compare(holed.left().size(), holed.right().size());
    return (sizes != 0 ? sizes > 0 : forwards.toString().compareTo(backwards.toString()) <= 0)
        ? forwards
        : backwards;
  }

  private Proposition named(Proposition conjecture) {
    LocalNames names = new LocalNames(definitions);
    Substitution renaming = new Substitution();
    conjecture.variables().forEach(each -> renaming.put(each, names.variable(each.type())));
    return conjecture.map(side -> binders.in(renaming.apply(side)));
  }
}
