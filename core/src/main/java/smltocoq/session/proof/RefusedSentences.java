package smltocoq.session.proof;

import smltocoq.coq.Settings;
import smltocoq.coq.Vernacular;
import smltocoq.session.document.Draft;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/** The sentences that Coq would accept, but that a session cannot have. */
final class RefusedSentences {
  private RefusedSentences() {}

  /** Throws if the sentence may not be the next of a draft. */
  static void check(String sentence, Draft draft, Span place) {
    Draft.Target target = draft.target();
    if (Vernacular.navigates(sentence)) {
      throw refusal(
          place, "this would move Coq without SML following", "use :undo, :reset or :quit");
    } else if (Vernacular.startsDebugger(sentence)) {
      throw refusal(
          place,
          "Ltac Debug is not supported, since it needs Coq's own prompt",
          "Info 1 TACTIC. shows what a tactic did, and idtac prints what it has");
    } else if (Vernacular.hidesSentenceEnds(sentence)) {
      throw refusal(
          place,
          "a notation with (* or a quote in it is not supported",
          "it would hide where a sentence ends; choose another symbol");
    } else if (target != null
        && !(target.claim().isTopLevelTheorem() && target.parked().isEmpty())
        && Settings.isSetting(sentence)) {
      throw refusal(
          place,
          Vernacular.command(sentence) + " cannot be part of the proof of " + draft.title(),
          "that proof stands in the middle of the Gallina, whose meaning this could change");
    }
  }

  private static SourceError refusal(Span place, String message, String hint) {
    return new SourceError(Cause.COMMAND, place, message, hint);
  }
}
