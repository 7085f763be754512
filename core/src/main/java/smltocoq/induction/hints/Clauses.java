package smltocoq.induction.hints;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import smltocoq.coq.Prover;
import smltocoq.coq.Script;

/** Asks Coq about the equations that {@code simp} rewrites with, in a state that has a goal. */
public record Clauses(Prover coq, Script script, Duration limit) {
  /** So many rewrites of one statement are taken to go on for ever. */
  public static final int ENDLESS = 12;

  private static final Pattern EQUATION =
      Pattern.compile("rewrite\\s+->\\s+\\(?@?(\\S+_equation_\\d+)\\b");

  /**
   * The equations that {@code simp} has under a name. That is a function's without its structure,
   * so several functions may share it.
   */
  public List<String> of(String name) {
    String rules = coq.run(script, "Print Rewrite HintDb " + name + ".", limit).reply().text();
    return EQUATION.matcher(rules).results().map(rule -> rule.group(1)).distinct().toList();
  }

  /** Whether some equations can rewrite the statement of one of them again and again. */
  public boolean repeats(String equation, List<String> all) {
    return accepts(
        "1: (let T := type of @%s in assert T; [intros; do %d %s|])."
            .formatted(equation, ENDLESS, step(all, "")));
  }

  /**
   * The tactic that rewrites once with one of the equations.
   *
   * @param place such as {@code " in H"}, or empty for the goal
   */
  public static String step(List<String> equations, String place) {
    return equations.stream()
        .map(equation -> "progress (rewrite " + equation + place + ")")
        .collect(joining(" | ", "(first [", "])"));
  }

  private boolean accepts(String sentence) {
    return coq.run(script, sentence, limit).reply().accepted();
  }
}
