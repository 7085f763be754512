package smltocoq.induction.steps;

import java.util.Map;
import smltocoq.induction.terms.CoqText;

/**
 * How a script names things.
 *
 * @param lemmas the names that the helper lemmas have in the end, by those that the search used
 */
public record Wording(CoqText text, Map<String, String> lemmas) {
  String name(Source source) {
    return source.kind() == Source.Kind.LEMMA
        ? lemmas.getOrDefault(source.name(), source.name())
        : source.name();
  }
}
