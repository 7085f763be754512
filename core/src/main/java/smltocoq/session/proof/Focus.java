package smltocoq.session.proof;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import smltocoq.coq.Goals;
import smltocoq.coq.Prover;
import smltocoq.coq.Script;
import smltocoq.coq.Sentences;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Draft;

/**
 * The state in which a tactic would work on the next goal of a proof.
 *
 * @param moves the closing braces and the bullet that lead there, if a case has just been finished
 * @param goals those in focus; none if the proof has no goal left
 */
record Focus(List<String> moves, Script script, Goals goals) {
  static Focus of(CoqLink coq, Draft draft) {
    return of(coq, draft.script(), bullets(draft));
  }

  /** The bullets must include those that the proof has used. */
  static Focus of(CoqLink coq, Script start, Set<String> bullets) {
    Set<String> candidates = new LinkedHashSet<>(bullets);
    candidates.add("}");
    List<String> moves = new ArrayList<>();
    Script script = start;
    boolean moved = true;
    while (moved && !hasGoal(coq, script)) {
      moved = false;
      for (String move : candidates) {
        Prover.Result result = coq.prover().run(script, move, coq.limit());
        if (result.reply().accepted()) {
          moves.add(move);
          script = result.script();
          moved = true;
          break;
        }
      }
    }
    Goals goals = hasGoal(coq, script) ? coq.prover().goals(script) : new Goals("", List.of());
    return new Focus(List.copyOf(moves), script, goals);
  }

  /** The bullets of the open work. */
  static Set<String> bullets(Draft draft) {
    Set<String> bullets = new LinkedHashSet<>();
    draft.passages().stream()
        .flatMap(passage -> passage.sentences().stream())
        .map(sentence -> Sentences.codeOnly(sentence).strip())
        .filter(sentence -> sentence.matches("[-+*]+"))
        .forEach(bullets::add);
    return bullets;
  }

  private static boolean hasGoal(CoqLink coq, Script script) {
    return coq.prover().run(script, "1: idtac.", coq.limit()).reply().accepted();
  }
}
