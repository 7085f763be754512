package smltocoq.induction.hints;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import smltocoq.coq.Prover;
import smltocoq.coq.Script;

/** Asks Coq about the equations that {@code simp} rewrites with, in a state that has a goal. */
public record Clauses(Prover coq, Script script, Duration limit) {
  /** So many rewrites of one statement are taken to go on for ever. */
  public static final int ENDLESS = 12;

  /** The names of a function's equations; none unless Equations defined it. */
  public List<String> of(String function) {
    List<String> names = new ArrayList<>();
    String name = function + "_equation_1";
    while (accepts("Check @" + name + ".")) {
      names.add(name);
      name = function + "_equation_" + (names.size() + 1);
    }
    return names;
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
