package smltocoq.induction.hints;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import smltocoq.coq.Goal;
import smltocoq.coq.Prover;
import smltocoq.coq.Script;
import smltocoq.induction.InductiveProver.Effort;
import smltocoq.induction.hints.Bench.After;

/**
 * Looks for a plan for the first goal of a proof, the plainest ways first: the inductive prover's
 * quick search and the moves of a textbook, then its deep search, then {@code sml_auto}. Coq has
 * accepted every step of a plan. It counts the tactics that it tries, and not their time.
 */
public final class Planner {
  private static final int MOST_TRIES = 900;
  private static final int MOST_SEARCHES = 24;
  private static final int MOST_GUESSES = 3;
  private static final int DEEPEST = 16;
  private static final long AUTO_STEPS = 26_000;
  private static final long AUTO_STEPS_IN_A_CASE = 4_000;

  private final Bench bench;
  private final FoundProofs prover;
  private final List<String> facts;
  private final Map<Goal, Optional<Plan>> searched = new HashMap<>();
  private final Set<List<Object>> failed = new HashSet<>();
  private int allowance;
  private boolean automatic;

  /** What a branch of the search may still do. */
  private record Room(boolean induction, int guesses, int depth) {
    Room deeper() {
      return new Room(induction, guesses, depth + 1);
    }
  }

  /**
   * What to try for a goal that has no plan.
   *
   * @param start steps that Coq accepts, up to the first that is an induction or leaves several
   *     goals
   * @param stuck the conclusion of a case that such steps lead to, and where nothing more was found
   * @param conjecture the statement of an unproved lemma, with which there would be a proof
   */
  public record Suggestion(List<Plan> start, String stuck, Optional<String> conjecture) {}

  /**
   * @param facts the names of the lemmas and laws that a plan may use
   * @param cancelled polled during the search; when it holds, {@link
   *     java.util.concurrent.CancellationException} is thrown
   */
  public Planner(Prover coq, List<String> facts, BooleanSupplier cancelled) {
    this.bench = new Bench(coq);
    this.prover = new FoundProofs(bench, facts, cancelled);
    this.facts = facts;
  }

  /** The plan, if Coq takes it as a proof of the first goal. */
  public Optional<Plan> confirm(Script open, Plan plan) {
    return bench.replay(bench.focus(open, 0), plan);
  }

  /** For each step of a plan for the first goal, the goal that it is for. */
  public Map<Goal, Plan> byGoal(Script open, Plan plan) {
    Map<Goal, Plan> plans = new HashMap<>();
    index(bench.focus(open, 0), plan, plans);
    return plans;
  }

  private void index(Script script, Plan plan, Map<Goal, Plan> plans) {
    plans.put(bench.goal(script), plan);
    Optional<After> after =
        plan.rest().isEmpty() ? Optional.empty() : bench.attempt(script, plan.tactic());
    for (int i = 0; after.isPresent() && i < plan.rest().size(); i++) {
      index(bench.focus(after.get().script(), i), plan.rest().get(i), plans);
    }
  }

  public Optional<Plan> plan(Script open) {
    Script script = bench.focus(open, 0);
    // Within an induction, a lemma is a better way on than a second induction.
    return textbook(script, !isWithinInduction(script), false)
        .or(() -> afterLogic(script, this::harder))
        .map(plan -> new PlainSteps(bench, goal -> textbook(goal, true, false)).of(script, plan))
        .flatMap(plan -> bench.replay(script, plan));
  }

  /** For a goal that {@link #plan} has failed on. */
  public Suggestion suggest(Script open) {
    Script script = bench.focus(open, 0);
    List<Plan> start = new ArrayList<>();
    boolean starting = true;
    boolean induction = !isWithinInduction(script);
    for (int depth = 0; depth < DEEPEST; depth++) {
      Moves moves = new Moves(bench, script);
      Script state = script;
      Optional<Plan> move =
          moves.logical().or(() -> progress(state, moves, moves.computing())).or(moves::cases);
      if (move.isEmpty() && induction) {
        move = moves.inductions().stream().findFirst();
        induction = false;
      }
      Optional<After> after = move.flatMap(step -> bench.attempt(state, step.tactic()));
      if (after.isEmpty() || after.get().goals() == 0) {
        break;
      }
      if (starting) {
        move.ifPresent(start::add);
        starting = after.get().goals() == 1 && !start.get(start.size() - 1).names("funelim");
      }
      int hardest = 0;
      while (hardest < after.get().goals() - 1
          && easy(bench.focus(after.get().script(), hardest)).isPresent()) {
        hardest++;
      }
      script = bench.focus(after.get().script(), hardest);
    }
    return new Suggestion(List.copyOf(start), bench.goal(script).conclusion(), prover.conjecture());
  }

  private boolean isWithinInduction(Script script) {
    return Bench.context(bench.goal(script)).stream()
        .anyMatch(member -> member.name().matches("(IH|Heqcall).*"));
  }

  private Optional<Plan> easy(Script script) {
    failed.clear();
    allowance = bench.tries() + MOST_TRIES / 8;
    return solve(script, new Room(false, 1, 0));
  }

  private Optional<Plan> textbook(Script script, boolean induction, boolean withAuto) {
    automatic = withAuto;
    allowance = bench.tries() + (withAuto ? MOST_TRIES / 4 : MOST_TRIES);
    failed.clear();
    Optional<Plan> plan = solve(script, new Room(induction, MOST_GUESSES, 0));
    automatic = false;
    return plan;
  }

  /** What only the tactic can prove is still taken apart as far as it can be. */
  private Optional<Plan> harder(Script script) {
    return easy(script)
        .or(() -> prover.find(script, Effort.DEEP))
        .or(() -> isWithinInduction(script) ? textbook(script, true, false) : Optional.empty())
        .or(
            () ->
                auto(script, AUTO_STEPS).map(whole -> textbook(script, true, true).orElse(whole)));
  }

  private Optional<Plan> auto(Script script, long steps) {
    List<String> tactics = new ArrayList<>(List.of("sml_auto"));
    if (!facts.isEmpty()) {
      tactics.add(facts.stream().collect(joining(", @", "sml_auto using (@", ")")));
    }
    return tactics.stream()
        .filter(tactic -> bench.attempt(script, tactic, steps).isPresent())
        .map(
            tactic ->
                Plan.of(tactic, "No plainer step was found, but this search proves the goal."))
        .findFirst();
  }

  /** Takes the connectives apart, and gives each goal that is left to {@code next}. */
  private Optional<Plan> afterLogic(Script script, Function<Script, Optional<Plan>> next) {
    Optional<Plan> move = new Moves(bench, script).logical();
    return move.isEmpty()
        ? next.apply(script)
        : follow(script, move.get(), goal -> afterLogic(goal, next));
  }

  private Optional<Plan> solve(Script script, Room room) {
    if (bench.tries() > allowance || room.depth > DEEPEST) {
      return Optional.empty();
    }
    Moves moves = new Moves(bench, script);
    List<Object> task = List.of(moves.goal(), room.induction, room.guesses);
    if (!failed.add(task)) {
      return Optional.empty();
    }
    Optional<Plan> plan = solve(script, moves, room);
    plan.ifPresent(found -> failed.remove(task));
    return plan;
  }

  private Optional<Plan> solve(Script script, Moves moves, Room room) {
    Function<Plan, Optional<Plan>> onward =
        move -> follow(script, move, goal -> solve(goal, room.deeper()));
    Optional<Plan> logical = moves.logical();
    Optional<Plan> closed =
        moves.introduced().isEmpty() ? bench.closing(script, moves.closing()) : Optional.empty();
    if (closed.isPresent() || logical.isPresent()) {
      return closed.or(() -> logical.flatMap(onward));
    }
    // The test of a function that has a measure has to be split before the prover can see it.
    boolean hidden = moves.goal().toString().contains("if dec ");
    Optional<Plan> found = hidden ? Optional.empty() : quickly(script, moves.goal());
    if (found.isPresent() && found.get().isPlain()) {
      return found;
    }
    Optional<Plan> forced = progress(script, moves, moves.computing()).or(moves::cases);
    Optional<Plan> plan =
        forced.flatMap(onward).or(() -> bench.closing(script, moves.lastResorts()));
    if (plan.isEmpty() && room.guesses > 0) {
      Room less = new Room(room.induction, room.guesses - 1, room.depth + 1);
      plan = first(script, moves, moves.guesses(), less);
    }
    if (plan.isEmpty() && room.induction) {
      plan =
          first(script, moves, moves.inductions(), new Room(false, MOST_GUESSES, room.depth + 1));
    }
    return plan.or(() -> found)
        .or(
            () ->
                automatic && !room.induction
                    ? auto(script, AUTO_STEPS_IN_A_CASE)
                    : Optional.empty());
  }

  private Optional<Plan> quickly(Script script, Goal goal) {
    if (!searched.containsKey(goal) && searched.size() < MOST_SEARCHES) {
      searched.put(goal, prover.find(script, Effort.QUICK));
    }
    return searched.getOrDefault(goal, Optional.empty());
  }

  private Optional<Plan> progress(Script script, Moves moves, List<Plan> candidates) {
    return candidates.stream()
        .filter(move -> changes(script, moves, move))
        .findFirst()
        .map(move -> Plan.of(Moves.withSimpl(bench, script, move.tactic()), move.reason()));
  }

  private boolean changes(Script script, Moves moves, Plan move) {
    return bench
        .attempt(script, move.tactic())
        .filter(after -> after.goals() != 1 || !bench.goal(after.script()).equals(moves.goal()))
        .isPresent();
  }

  private Optional<Plan> first(Script script, Moves moves, List<Plan> candidates, Room room) {
    for (Plan move : candidates) {
      Optional<Plan> plan =
          bench.tries() <= allowance && changes(script, moves, move)
              ? follow(script, move, goal -> solve(goal, room))
              : Optional.empty();
      if (plan.isPresent()) {
        return plan;
      }
    }
    return Optional.empty();
  }

  /** Takes a step, and has {@code next} find a plan for each goal that it leaves. */
  private Optional<Plan> follow(Script script, Plan move, Function<Script, Optional<Plan>> next) {
    Optional<After> after = bench.attempt(script, move.tactic());
    List<Plan> rest = new ArrayList<>();
    for (int i = 0; after.isPresent() && i < after.get().goals(); i++) {
      Optional<Plan> plan = next.apply(bench.focus(after.get().script(), i));
      if (plan.isEmpty()) {
        return Optional.empty();
      }
      rest.add(plan.get());
    }
    if (after.isPresent() && move.tactic().startsWith("intros ") && rest.size() == 1) {
      Plan joined =
          Moves.introducing(
              List.of(move.tactic().substring("intros ".length()).split(" ", -1)), rest.get(0));
      return Optional.of(joined.tactic().equals(move.tactic()) ? move.then(rest) : joined);
    }
    return after.map(state -> move.then(rest));
  }
}
