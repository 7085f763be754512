package smltocoq.induction.terms;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A statement to prove, with what is known where it stands.
 *
 * @param opening the tactics that start its proof. After them Coq's goal is the conclusion, and the
 *     variables and premises are in the context under their names.
 * @param premiseNames the names of the goal's premises after the opening
 * @param assumptions the other hypotheses of the context: those with a quantifier or a premise, and
 *     a trivial one for each name whose statement cannot be read
 * @param text prints for the Coq state in which the statement stands
 * @param supports the rules and facts that Coq does not have yet: by name, a lemma with its proof
 */
public record Problem(
    Proposition goal,
    List<String> opening,
    List<String> premiseNames,
    List<Fact> assumptions,
    Definitions definitions,
    List<Fact> facts,
    CoqText text,
    Map<String, String> supports) {
  /** The lemmas, with their proofs, that must go before a script. */
  public List<String> supportsOf(String script) {
    return supports.keySet().stream()
        .filter(
            name -> Pattern.compile("(?<![\\w'.])" + name + "(?![\\w'])").matcher(script).find())
        .map(supports::get)
        .toList();
  }
}
