package smltocoq.induction.hints;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.coq.Script;
import smltocoq.induction.hints.Bench.After;
import smltocoq.induction.steps.Outline;

/**
 * Puts the tactics of a course in the place of the prover's own, wherever the proof still holds.
 */
final class PlainSteps {
  private static final Pattern OPTIONAL =
      Pattern.compile("(sml_eval|sml_reflect|clear|simpl?|cbn)\\b");

  private final Bench bench;
  private final Function<Script, Optional<Plan>> textbook;

  /**
   * @param textbook looks afresh for the proof of a lemma that has an induction of the prover's own
   */
  PlainSteps(Bench bench, Function<Script, Optional<Plan>> textbook) {
    this.textbook = textbook;
    this.bench = bench;
  }

  /** Coq must accept the plan. */
  Plan of(Script script, Plan plan) {
    Optional<Plan> shorter =
        plan.lemma() != null
            ? bench.closing(script, new Moves(bench, script).closing())
            : Optional.empty();
    if (shorter.isPresent()) {
      return shorter.get();
    }
    boolean optional =
        OPTIONAL.matcher(plan.tactic()).lookingAt()
            && plan.rest().size() == 1
            && (plan.isPlain() || !plan.tactic().startsWith("clear"));
    Optional<Plan> without = optional ? bench.replay(script, plan.rest().get(0)) : Optional.empty();
    if (without.isPresent()) {
      return of(script, without.get());
    }
    for (String tactic : alternatives(script, plan.tactic())) {
      Optional<After> after = bench.attempt(script, tactic);
      Optional<Plan> same = after.flatMap(state -> bench.replayRest(state, plan));
      if (same.isPresent()) {
        String reason =
            tactic.matches("simp [^;]*")
                ? Outline.unfolding(
                    List.of(tactic.replaceAll("^simp | in \\*$", "").split(" ", -1)))
                : plan.reason();
        String plainer = Moves.withSimpl(bench, script, tactic);
        return rest(script, settling(Plan.of(plainer, reason).then(same.get().rest())));
      }
    }
    return rest(script, plan.names("simp") ? settling(plan) : plan);
  }

  private static Plan settling(Plan plan) {
    return plan.rest().isEmpty()
        ? Plan.of(plan.tactic(), plan.reason().replaceFirst("\\.$", ", which settles the goal."))
        : plan;
  }

  private Plan rest(Script script, Plan plan) {
    Optional<After> after =
        plan.rest().isEmpty() ? Optional.empty() : bench.attempt(script, plan.tactic());
    List<Plan> rest = new ArrayList<>(plan.rest());
    for (int i = 0; after.isPresent() && i < rest.size(); i++) {
      Script goal = bench.focus(after.get().script(), i);
      Plan old = rest.get(i);
      boolean again = plan.tactic().startsWith("clear") && !old.isPlain();
      rest.set(i, of(goal, again ? textbook.apply(goal).filter(Plan::isPlain).orElse(old) : old));
    }
    return plan.then(rest);
  }

  /** {@code sml_eval} takes a name without its structure, and {@code cbn} does not. */
  private static String qualified(String name, String goal) {
    Matcher use =
        Pattern.compile("(?:[\\w']+\\.)+" + Pattern.quote(name) + "(?![\\w'])").matcher(goal);
    return use.find() ? use.group() : name;
  }

  private List<String> alternatives(Script script, String tactic) {
    if (tactic.startsWith("sml_unfold ")) {
      return List.of("rewrite " + tactic.substring(tactic.lastIndexOf(' ') + 1).replace("@", ""));
    } else if (!tactic.startsWith("sml_eval ")) {
      return List.of();
    }
    String goal = bench.goal(script).toString();
    List<String> functions = List.of(tactic.substring("sml_eval ".length()).split(" ", -1));
    List<String> own = functions.stream().filter(each -> bench.canSimplify(script, each)).toList();
    List<String> others =
        functions.stream()
            .filter(each -> !own.contains(each))
            .map(each -> qualified(each, goal))
            .toList();
    List<String> alternatives = new ArrayList<>();
    for (String place : List.of("", " in *")) {
      String simp = "simp " + String.join(" ", own) + place;
      String reduce = "cbn [" + String.join(" ", others) + "]" + place;
      alternatives.addAll(own.isEmpty() ? List.of() : List.of(simp));
      alternatives.addAll(others.isEmpty() ? List.of() : List.of(reduce));
      if (!own.isEmpty() && !others.isEmpty()) {
        alternatives.add(reduce + "; " + simp);
        alternatives.add(simp + "; " + reduce);
        alternatives.add(simp + "; " + reduce + "; " + simp);
      }
    }
    return alternatives;
  }
}
