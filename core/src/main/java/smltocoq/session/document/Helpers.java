package smltocoq.session.document;

import java.util.List;
import java.util.regex.Pattern;
import smltocoq.coq.Sentences;
import smltocoq.coq.Vernacular;

/**
 * The lemmas that the search has proved on its way to a theorem. They stand just before it, and
 * their names end in its function's or law's, so that they take no name that a user would choose.
 *
 * @param text the lemmas with their proofs, each followed by an empty line
 */
public record Helpers(String text, List<String> sentences) {
  public static final Helpers NONE = of("");

  public static Helpers of(String text) {
    return new Helpers(text, Sentences.split(text).texts());
  }

  /** What a lemma is called as a helper of a theorem. Primes may follow. */
  public static String name(String lemma, String theorem) {
    return lemma + "_for_" + theorem.replaceFirst("_THM$", "");
  }

  public static boolean isNameFor(String name, String theorem) {
    return Pattern.matches(".+" + Pattern.quote(name("", theorem)) + "'*", name);
  }

  public List<String> names() {
    return sentences.stream().flatMap(each -> Vernacular.declared(each).stream()).toList();
  }
}
