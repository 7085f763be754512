package smltocoq.induction.hints;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.coq.Vernacular;

/**
 * A tactic, and a plan for each goal that it leaves.
 *
 * @param tactic without its full stop
 * @param reason one sentence, in which code stands in backquotes
 * @param lemma if the tactic asserts a lemma, the sentence that would state it outside the proof
 */
public record Plan(String tactic, String reason, @Nullable String lemma, List<Plan> rest) {
  /** The reason for the proof of a lemma that only restates a definition for the prover. */
  static final String RESTATED = "This holds by the definitions, case by case.";

  static Plan of(String tactic, String reason, Plan... rest) {
    return new Plan(tactic, reason, null, List.of(rest));
  }

  Plan then(List<Plan> others) {
    return new Plan(tactic, reason, lemma, List.copyOf(others));
  }

  /** Its steps, in the order in which they are taken. */
  public Stream<Plan> steps() {
    return Stream.concat(Stream.of(this), rest.stream().flatMap(Plan::steps));
  }

  /** A course would use {@code funelim} where the prover has inductions or clauses of its own. */
  boolean isPlain() {
    return steps()
        .noneMatch(
            step ->
                step.names("sml_induction") || step.names("fix") || step.reason.equals(RESTATED));
  }

  boolean names(String word) {
    return Vernacular.words(tactic).contains(word);
  }
}
