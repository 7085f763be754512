package smltocoq.translate.recursion.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import smltocoq.translate.cost.CostModel;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.recursion.analysis.CallPaths;
import smltocoq.translate.recursion.analysis.ExitGuards;
import smltocoq.translate.recursion.analysis.TerminationAnalysis;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.group.SmallExprs;
import smltocoq.translate.recursion.logic.Formula;
import smltocoq.translate.recursion.rewrite.CallShapes;
import smltocoq.translate.recursion.rewrite.CaseLifting;
import smltocoq.translate.recursion.rewrite.LengthChecks;
import smltocoq.translate.state.Output;

/** Finds a {@link MeasurePlan} for a group, from its contracts or by guessing. */
public final class MeasurePlanner {
  /** Equations takes about a tenth of a second over each call. */
  private static final int MOST_CALLS = 60;

  private static final int MOST_DANGERS = 24;

  private final CostModel costs;
  private final RecursiveGroup group;
  private final TerminationAnalysis analysis;
  private final List<RecursiveGroup> versions;
  private final TerminationClauses contracts;

  public MeasurePlanner(Output out, CostModel costs, RecursiveGroup original) {
    this(out, costs, original, false);
  }

  private MeasurePlanner(Output out, CostModel costs, RecursiveGroup original, boolean thorough) {
    this.costs = costs;
    this.group = CallShapes.saturated(original);
    this.analysis = new TerminationAnalysis(out, group, thorough);
    this.versions = CaseLifting.versions(out, costs, group);
    this.contracts = new TerminationClauses(analysis, group);
  }

  /** A plan that coq-lib's tactic is sure to justify. */
  public Optional<MeasurePlan> inferred() {
    List<CallPaths.Site> sites = CallPaths.sites(analysis, finest());
    if (sites.size() > MOST_CALLS || !fitsEquations()) {
      return Optional.empty();
    }
    Function<RecursiveGroup, Optional<Measure>> search =
        guarded -> MeasureSearch.infer(analysis, guarded);
    return unaided(sites, search)
        .or(() -> first(outside(contracts.plainRequirements()), search))
        .or(() -> partly(sites, search));
  }

  /** A plan that takes a {@linkplain TerminationAnalysis#thorough thorough} analysis. */
  public static Optional<MeasurePlan> bySizes(Output out, CostModel costs, RecursiveGroup group) {
    return new MeasurePlanner(out, costs, group, true).bySizes(new MeasurePlan.Nowhere());
  }

  /** The same, for the group with {@link LengthChecks}. */
  public static Optional<MeasurePlan> byChecks(Output out, CostModel costs, RecursiveGroup group) {
    return LengthChecks.added(out, group)
        .flatMap(
            checked ->
                new MeasurePlanner(out, costs, checked, true).bySizes(new MeasurePlan.Checked()));
  }

  private Optional<MeasurePlan> bySizes(MeasurePlan.Escape escape) {
    if (CallPaths.sites(analysis, finest()).size() > MOST_CALLS || !fitsEquations()) {
      return Optional.empty();
    }
    analysis.lemmas.allow();
    Optional<MeasurePlan> found =
        attempt(
            escape,
            guarded ->
                MeasureSearch.infer(analysis, guarded)
                    .map(Measure::flattened)
                    .filter(measure -> measure.holds(analysis, guarded)));
    found.ifPresent(
        plan ->
            analysis.lemmas.keepNeeded(() -> plan.evidence().suffice(analysis, plan.measure())));
    return found;
  }

  /** A plan by the group's {@code DECREASES} clauses, if each function has one. */
  public Optional<MeasurePlan> stated() {
    List<Quantity> stated = contracts.measures();
    if (stated.size() < group.size()) {
      return Optional.empty();
    }
    List<List<Quantity>> candidates = stated.stream().map(List::of).toList();
    Function<RecursiveGroup, Optional<Measure>> search =
        guarded -> MeasureSearch.among(analysis, candidates, CallPaths.sites(analysis, guarded));
    List<MeasurePlan.Escape> required = outside(contracts.requirements());
    return unaided(CallPaths.sites(analysis, finest()), search)
        .or(() -> first(required, search))
        .or(() -> Optional.of(admitted(new Measure(List.of(stated)), required)));
  }

  /** A plan that needs no precondition, and a lemma on lengths only if there is no other. */
  private Optional<MeasurePlan> unaided(
      List<CallPaths.Site> sites, Function<RecursiveGroup, Optional<Measure>> search) {
    Supplier<Optional<MeasurePlan>> plan =
        () ->
            attempt(new MeasurePlan.Nowhere(), search)
                .or(
                    () ->
                        first(
                            guessed(sites, MeasureCandidates::dangers, MeasurePlan.Diverging::new),
                            search))
                .or(
                    () ->
                        first(
                            guessed(
                                sites, MeasureCandidates::emptinesses, MeasurePlan.Emptied::new),
                            search));
    return plan.get().or(() -> analysis.lemmas.allow() ? plan.get() : Optional.empty());
  }

  private RecursiveGroup finest() {
    return versions.get(versions.size() - 1);
  }

  private boolean fitsEquations() {
    int clauses = group.functions().stream().mapToInt(fun -> fun.clauses().size()).sum();
    return group.size() == 1 || clauses <= MOST_CALLS;
  }

  private Optional<MeasurePlan> first(
      List<MeasurePlan.Escape> escapes, Function<RecursiveGroup, Optional<Measure>> search) {
    return escapes.stream().flatMap(escape -> attempt(escape, search).stream()).findFirst();
  }

  private Optional<MeasurePlan> attempt(
      MeasurePlan.Escape escape, Function<RecursiveGroup, Optional<Measure>> search) {
    return escape
        .guard(analysis, finest())
        .flatMap(
            guarded ->
                search.apply(guarded).map(measure -> closestToSource(escape, guarded, measure)));
  }

  /** Lifts matches into clauses only as far as that spares an {@code inspect}. */
  private MeasurePlan closestToSource(
      MeasurePlan.Escape escape, RecursiveGroup finestGuarded, Measure measure) {
    for (RecursiveGroup version : versions.subList(0, versions.size() - 1)) {
      Optional<MeasurePlan> plan =
          escape
              .guard(analysis, version)
              .filter(guarded -> measure.holds(analysis, guarded))
              .map(guarded -> proved(escape, guarded, measure))
              .filter(found -> !found.evidence().needsMatch());
      if (plan.isPresent()) {
        return plan.get();
      }
    }
    return proved(escape, finestGuarded, measure);
  }

  private MeasurePlan proved(MeasurePlan.Escape escape, RecursiveGroup guarded, Measure measure) {
    RecursiveGroup printed = guarded.map(ExitGuards::asClauses);
    return new MeasurePlan(
        analysis, printed, measure, VisibleTests.needed(analysis, printed, measure), escape, true);
  }

  /** The user gets to assume the precondition, and the outcome of every test. */
  private MeasurePlan admitted(Measure measure, List<MeasurePlan.Escape> required) {
    MeasurePlan.Escape escape =
        required.stream()
            .filter(each -> each.guard(analysis, finest()).isPresent())
            .findFirst()
            .orElseGet(MeasurePlan.Nowhere::new);
    RecursiveGroup printed = escape.guard(analysis, finest()).orElseThrow();
    return new MeasurePlan(
        analysis, printed, measure, VisibleTests.all(analysis, printed), escape, false);
  }

  /** The functions of a group are given the same guess, each for its own parameters. */
  private List<MeasurePlan.Escape> guessed(
      List<CallPaths.Site> sites,
      Function<MeasureCandidates, List<Expr>> guesses,
      Function<List<Expr>, MeasurePlan.Escape> escape) {
    List<List<Expr>> each =
        IntStream.range(0, group.size())
            .mapToObj(i -> guesses.apply(new MeasureCandidates(analysis, i, sites)))
            .toList();
    int common = each.stream().mapToInt(List::size).reduce(MOST_DANGERS, Math::min);
    return IntStream.range(0, common)
        .mapToObj(n -> escape.apply(each.stream().map(dangers -> dangers.get(n)).toList()))
        .toList();
  }

  /** SML may well return a value outside a precondition, and Coq has to compute the same. */
  private List<MeasurePlan.Escape> outside(List<Expr> requirements) {
    if (requirements.stream().allMatch(TerminationClauses::isTrue)) {
      return List.of();
    }
    List<Expr> dangers = requirements.stream().map(SmallExprs::negation).toList();
    return List.of(new MeasurePlan.Diverging(dangers), delegating(dangers));
  }

  /**
   * A plan for the inputs that the function is meant for. It must cover each call on some input.
   */
  private Optional<MeasurePlan> partly(
      List<CallPaths.Site> sites, Function<RecursiveGroup, Optional<Measure>> search) {
    return first(
        guessed(sites, MeasureCandidates::oddInputs, this::delegating),
        guarded ->
            CallPaths.sites(analysis, guarded).stream()
                    .anyMatch(
                        site ->
                            analysis.facts.proves(List.of(), Formula.all(site.known()).negated()))
                ? Optional.empty()
                : search.apply(guarded));
  }

  private MeasurePlan.Escape delegating(List<Expr> dangers) {
    return new MeasurePlan.Delegating(
        costs, dangers, group.companions("_general", fun -> fun.global().type()));
  }
}
