package smltocoq.translate.recursion;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import smltocoq.translate.cost.CostModel;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.state.Output;

/** Finds a {@link Plan} for a group, from its contracts or by guessing. */
final class Planner {
  /** Equations takes about a tenth of a second over each call. */
  private static final int MOST_CALLS = 60;

  private static final int MOST_DANGERS = 24;

  private final CostModel costs;
  private final Group group;
  private final Analysis analysis;
  private final List<Group> versions;
  private final Contracts contracts;

  Planner(Output out, CostModel costs, Group original) {
    this.costs = costs;
    this.group = CallShapes.saturated(original);
    this.analysis = new Analysis(out, group);
    this.versions = CaseLifting.versions(out, costs, group);
    this.contracts = new Contracts(analysis, group);
  }

  /** A plan that coq-lib's tactic is sure to justify. */
  Optional<Plan> inferred() {
    List<Paths.Site> sites = Paths.sites(analysis, finest());
    if (sites.size() > MOST_CALLS || !fitsEquations()) {
      return Optional.empty();
    }
    Function<Group, Optional<Measure>> search = guarded -> Search.infer(analysis, guarded);
    return unaided(sites, search)
        .or(() -> first(outside(contracts.plainRequirements()), search))
        .or(() -> partly(sites, search));
  }

  /** A plan by the group's {@code DECREASES} clauses, if each function has one. */
  Optional<Plan> stated() {
    List<Quantity> stated = contracts.measures();
    if (stated.size() < group.size()) {
      return Optional.empty();
    }
    List<List<Quantity>> candidates = stated.stream().map(List::of).toList();
    Function<Group, Optional<Measure>> search =
        guarded -> Search.among(analysis, candidates, Paths.sites(analysis, guarded));
    List<Plan.Escape> required = outside(contracts.requirements());
    return unaided(Paths.sites(analysis, finest()), search)
        .or(() -> first(required, search))
        .or(() -> Optional.of(admitted(new Measure(List.of(stated)), required)));
  }

  /** A plan that needs no precondition, and a lemma on lengths only if there is no other. */
  private Optional<Plan> unaided(
      List<Paths.Site> sites, Function<Group, Optional<Measure>> search) {
    Supplier<Optional<Plan>> plan =
        () ->
            attempt(new Plan.Nowhere(), search)
                .or(() -> first(guessed(sites, Candidates::dangers, Plan.Diverging::new), search))
                .or(
                    () ->
                        first(guessed(sites, Candidates::emptinesses, Plan.Emptied::new), search));
    return plan.get().or(() -> analysis.lemmas.allow() ? plan.get() : Optional.empty());
  }

  private Group finest() {
    return versions.get(versions.size() - 1);
  }

  private boolean fitsEquations() {
    int clauses = group.functions().stream().mapToInt(fun -> fun.clauses().size()).sum();
    return group.size() == 1 || clauses <= MOST_CALLS;
  }

  private Optional<Plan> first(
      List<Plan.Escape> escapes, Function<Group, Optional<Measure>> search) {
    return escapes.stream().flatMap(escape -> attempt(escape, search).stream()).findFirst();
  }

  private Optional<Plan> attempt(Plan.Escape escape, Function<Group, Optional<Measure>> search) {
    return escape
        .guard(analysis, finest())
        .flatMap(
            guarded ->
                search.apply(guarded).map(measure -> closestToSource(escape, guarded, measure)));
  }

  /** Lifts matches into clauses only as far as that spares an {@code inspect}. */
  private Plan closestToSource(Plan.Escape escape, Group finestGuarded, Measure measure) {
    for (Group version : versions.subList(0, versions.size() - 1)) {
      Optional<Plan> plan =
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

  private Plan proved(Plan.Escape escape, Group guarded, Measure measure) {
    Group printed = guarded.map(Guards::asClauses);
    return new Plan(
        analysis, printed, measure, Evidence.needed(analysis, printed, measure), escape, true);
  }

  /** The user gets to assume the precondition, and the outcome of every test. */
  private Plan admitted(Measure measure, List<Plan.Escape> required) {
    Plan.Escape escape =
        required.stream()
            .filter(each -> each.guard(analysis, finest()).isPresent())
            .findFirst()
            .orElseGet(Plan.Nowhere::new);
    Group printed = escape.guard(analysis, finest()).orElseThrow();
    return new Plan(analysis, printed, measure, Evidence.all(analysis, printed), escape, false);
  }

  /** The functions of a group are given the same guess, each for its own parameters. */
  private List<Plan.Escape> guessed(
      List<Paths.Site> sites,
      Function<Candidates, List<Expr>> guesses,
      Function<List<Expr>, Plan.Escape> escape) {
    List<List<Expr>> each =
        IntStream.range(0, group.size())
            .mapToObj(i -> guesses.apply(new Candidates(analysis, i, sites)))
            .toList();
    int common = each.stream().mapToInt(List::size).reduce(MOST_DANGERS, Math::min);
    return IntStream.range(0, common)
        .mapToObj(n -> escape.apply(each.stream().map(dangers -> dangers.get(n)).toList()))
        .toList();
  }

  /** SML may well return a value outside a precondition, and Coq has to compute the same. */
  private List<Plan.Escape> outside(List<Expr> requirements) {
    if (requirements.stream().allMatch(Contracts::isTrue)) {
      return List.of();
    }
    List<Expr> dangers = requirements.stream().map(Branches::negation).toList();
    return List.of(new Plan.Diverging(dangers), delegating(dangers));
  }

  /**
   * A plan for the inputs that the function is meant for. It must cover each call on some input.
   */
  private Optional<Plan> partly(List<Paths.Site> sites, Function<Group, Optional<Measure>> search) {
    return first(
        guessed(sites, Candidates::oddInputs, this::delegating),
        guarded ->
            Paths.sites(analysis, guarded).stream()
                    .anyMatch(
                        site ->
                            analysis.facts.proves(List.of(), Formula.all(site.known()).negated()))
                ? Optional.empty()
                : search.apply(guarded));
  }

  private Plan.Escape delegating(List<Expr> dangers) {
    return new Plan.Delegating(
        costs, dangers, group.companions("_general", fun -> fun.global().type()));
  }
}
