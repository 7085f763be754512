package smltocoq.session.document;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import smltocoq.coq.Enclosure;
import smltocoq.coq.Prover;
import smltocoq.coq.Script;

/**
 * The user's unfinished work at the end of the document: an open proof, section or module, or a
 * definition that waits for its obligations.
 *
 * @param proof the open proof's name, if one is open
 * @param target the claim being proved, after {@code :prove}
 */
public record Draft(
    PVector<Passage> passages,
    Script script,
    @Nullable String proof,
    Enclosure enclosure,
    @Nullable Target target) {

  /**
   * A claim taken out of the document so that nothing in scope can lean on it.
   *
   * @param front the entries that stay before it
   * @param parked the entries to put back after it
   * @param dependents the user's work that needs the claim, and waits for it
   * @param text the proof so far, as it is shown
   * @param sentences the proof so far, as it is sent
   */
  public record Target(
      Claim claim,
      Document front,
      List<DocumentEntry> parked,
      List<List<Passage>> dependents,
      String text,
      PVector<String> sentences) {
    public Target(
        Claim claim, Document front, List<DocumentEntry> parked, List<List<Passage>> dependents) {
      this(claim, front, parked, dependents, "", TreePVector.empty());
    }

    /** The names that the session has, but that this proof may not use. */
    public Set<String> withheld() {
      Set<String> names = new HashSet<>(Set.of(claim.constant()));
      dependents.forEach(piece -> piece.forEach(passage -> names.addAll(passage.declared())));
      for (DocumentEntry entry : parked) {
        entry.declared(Enclosure.NONE).stream()
            .filter(each -> !each.enclosure().without(claim.enclosure()).isInModule())
            .forEach(each -> names.add(each.name()));
      }
      return names;
    }

    /** The proof with one more sentence, and with the text from the last one up to its end. */
    public Target plus(String sentence, String more) {
      return new Target(claim, front, parked, dependents, text + more, sentences.plus(sentence));
    }
  }

  public static Draft at(Script script) {
    return new Draft(TreePVector.empty(), script, null, Enclosure.NONE, null);
  }

  /**
   * The proof of a claim, given Coq's answer to our sentence that opens it or its next obligation.
   */
  public Draft opened(Prover.Result result, Target newTarget) {
    return new Draft(passages, result.script(), result.reply().proof(), enclosure, newTarget);
  }

  /** The work after a sentence that the user typed. */
  public Draft after(String sentence, Prover.Result result) {
    return new Draft(
        passages, result.script(), result.reply().proof(), enclosure.after(sentence), target);
  }

  public Draft with(Passage passage) {
    return new Draft(passages.plus(passage), script, proof, enclosure, target);
  }

  public Draft with(Target newTarget) {
    return new Draft(passages, script, proof, enclosure, newTarget);
  }

  /** What to call the unfinished work in a message. */
  public String title() {
    if (target != null) {
      return target.claim().name().label();
    }
    return proof != null ? proof : "an unfinished definition, section or module";
  }
}
