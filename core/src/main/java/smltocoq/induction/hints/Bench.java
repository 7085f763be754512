package smltocoq.induction.hints;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.coq.Goal;
import smltocoq.coq.Prover;
import smltocoq.coq.Script;

/** Tries tactics in Coq, each on a state that has one goal in focus. */
final class Bench {
  static final Duration LIMIT = Duration.ofSeconds(10);
  private static final Duration TACTIC_LIMIT = Duration.ofSeconds(2);
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private final Prover coq;
  private final Map<String, Boolean> simplifiable = new HashMap<>();
  private int tries;

  /** The state after a tactic, and the number of goals that it left. */
  record After(Script script, int goals) {}

  /** A member of a goal's context. */
  record Member(String name, String type) {}

  Bench(Prover coq) {
    this.coq = coq;
  }

  Prover coq() {
    return coq;
  }

  /** The number of tactics that have been tried. */
  int tries() {
    return tries;
  }

  Optional<After> attempt(Script script, String tactic) {
    return attempt(script, tactic, Long.MAX_VALUE);
  }

  /** The same, for a tactic of coq-lib's that may search for so many steps. */
  Optional<After> attempt(Script script, String tactic, long steps) {
    tries++;
    Duration limit =
        steps == Long.MAX_VALUE && !tactic.startsWith("sml_auto")
            ? TACTIC_LIMIT
            : LIMIT.multipliedBy(3);
    Prover.Result result = coq.run(script, tactic + ".", limit, steps);
    return result.reply().accepted()
        ? Optional.of(new After(result.script(), count(result.script())))
        : Optional.empty();
  }

  /** The first of the moves that proves the goal. */
  Optional<Plan> closing(Script script, List<Plan> moves) {
    return moves.stream()
        .filter(
            move -> attempt(script, move.tactic()).filter(after -> after.goals == 0).isPresent())
        .findFirst();
  }

  /** Whether a tactic that only looks at the goal succeeds. */
  boolean holds(Script script, String test) {
    return coq.run(script, test + ".", LIMIT).reply().accepted();
  }

  /** What a tactic prints. */
  String printed(Script script, String tactic) {
    return coq.run(script, tactic + ".", LIMIT).reply().text();
  }

  int count(Script script) {
    Matcher number = NUMBER.matcher(printed(script, "all: let n := numgoals in idtac n"));
    return number.find() ? Integer.parseInt(number.group()) : 0;
  }

  /** The state with only one of the goals in focus, counting from 0. */
  Script focus(Script script, int goal) {
    return coq.run(script, (goal + 1) + ": {", LIMIT).script();
  }

  Goal goal(Script script) {
    List<Goal> goals = coq.goals(script).goals();
    return goals.isEmpty() ? new Goal(List.of(), "") : goals.get(0);
  }

  static List<Member> context(Goal goal) {
    List<Member> members = new ArrayList<>();
    for (String line : goal.hypotheses()) {
      String[] parts = line.split("\\s:=?\\s", 2);
      for (String name : parts[0].split(",", -1)) {
        members.add(new Member(name.strip(), parts[parts.length - 1].strip()));
      }
    }
    return members;
  }

  /** The plan as far as it is needed, if Coq takes it as a proof of the goal. */
  Optional<Plan> replay(Script script, Plan plan) {
    return attempt(script, plan.tactic()).flatMap(after -> replayRest(after, plan));
  }

  /** The same, for a plan whose first tactic has been run. */
  Optional<Plan> replayRest(After after, Plan plan) {
    if (after.goals != 0 && after.goals != plan.rest().size()) {
      return Optional.empty();
    }
    List<Plan> rest = new ArrayList<>();
    for (int i = 0; i < after.goals; i++) {
      Optional<Plan> one = replay(focus(after.script, i), plan.rest().get(i));
      if (one.isEmpty()) {
        return Optional.empty();
      }
      rest.add(one.get());
    }
    return Optional.of(plan.then(rest));
  }

  /** Whether {@code simp} has equations for the function, and ends. */
  boolean canSimplify(Script script, String function) {
    return simplifiable.computeIfAbsent(
        function,
        name -> {
          Clauses clauses = new Clauses(coq, script, LIMIT);
          List<String> all = clauses.of(name);
          return !all.isEmpty() && all.stream().noneMatch(each -> clauses.repeats(each, all));
        });
  }
}
