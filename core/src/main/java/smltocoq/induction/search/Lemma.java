package smltocoq.induction.search;

import java.util.function.Predicate;
import smltocoq.induction.steps.Patterns;
import smltocoq.induction.steps.Proof;
import smltocoq.induction.steps.Sequent;
import smltocoq.induction.steps.Source;
import smltocoq.induction.terms.Proposition;

/**
 * A proposition that the search stated and proved.
 *
 * @param id what steps call it
 * @param start its goal, with its variables and premises in the context
 */
public record Lemma(String id, Proposition statement, Sequent start, Proof proof) {
  Source source() {
    return new Source(id, Source.Kind.LEMMA, Patterns.withHoles(statement));
  }

  /** A name that says what a statement is about, and that {@code free} accepts. */
  public static String name(Proposition statement, Predicate<String> free) {
    return LemmaNames.of(statement, free);
  }

  /** A name that says what the lemma is about, and that {@code free} accepts. */
  public String name(Predicate<String> free) {
    return name(statement, free);
  }
}
