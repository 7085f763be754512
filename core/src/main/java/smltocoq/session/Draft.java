package smltocoq.session;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import smltocoq.coq.Enclosure;
import smltocoq.coq.Prover;
import smltocoq.coq.Script;
import smltocoq.coq.Sentences;
import smltocoq.coq.Vernacular;

/**
 * The user's unfinished work at the end of the document: an open proof, section or module, or a
 * definition that waits for its obligations.
 *
 * @param proof the open proof's name, if one is open
 * @param target the claim being proved, after {@code :prove}
 */
record Draft(
    PVector<Passage> passages,
    Script script,
    @Nullable String proof,
    Enclosure enclosure,
    @Nullable Target target) {

  /**
   * A claim taken out of the document so that nothing in scope can lean on it.
   *
   * @param front the steps that stay before it
   * @param parked the steps to put back after it
   * @param dependents the user's work that needs the claim, and waits for it
   * @param text the proof so far
   */
  record Target(
      Claim claim, Document front, List<Step> parked, List<List<Passage>> dependents, String text) {

    /** The names that the session has, but that this proof may not use. */
    Set<String> withheld() {
      Set<String> names = new HashSet<>(Set.of(claim.subject().constant()));
      dependents.forEach(piece -> piece.forEach(passage -> names.addAll(passage.declared())));
      for (Step step : parked) {
        names.addAll(Vernacular.declared(Sentences.split(step.text()).texts(), Enclosure.NONE));
      }
      return names;
    }

    Target plus(String more) {
      return new Target(claim, front, parked, dependents, text + more);
    }
  }

  static Draft at(Script script) {
    return new Draft(TreePVector.empty(), script, null, Enclosure.NONE, null);
  }

  Draft after(String sentence, Prover.Result result) {
    return new Draft(
        passages, result.script(), result.reply().proof(), enclosure.after(sentence), target);
  }

  Draft with(Passage passage) {
    return new Draft(passages.plus(passage), script, proof, enclosure, target);
  }

  Draft with(Target newTarget) {
    return new Draft(passages, script, proof, enclosure, newTarget);
  }

  /** What to call the unfinished work in a message. */
  String title() {
    if (target != null) {
      return target.claim().subject().name();
    }
    return proof != null ? proof : "an unfinished definition, section or module";
  }
}
