package smltocoq.session;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A document rebuilt after something was taken out of it.
 *
 * <p>The user's work that named what has gone is set aside untried, since the name might now mean
 * something else. So is whatever Coq no longer accepts, and in turn whatever names that.
 */
final class Replay {
  private final CoqLink coq;
  private final Set<String> gone;
  private final List<List<Passage>> setAside = new ArrayList<>();
  private Document document;

  private Replay(CoqLink coq, Document front, Collection<String> gone) {
    this.coq = coq;
    this.document = front;
    this.gone = new HashSet<>(gone);
  }

  /** Adds steps to a document, without the names that have gone. */
  static Replay of(CoqLink coq, Document front, List<Step> steps, Collection<String> gone) {
    Replay replay = new Replay(coq, front, gone);
    steps.forEach(replay::add);
    return replay;
  }

  /** Rebuilds a document with each step replaced by what the edit gives for it. */
  static Replay edited(
      CoqLink coq, Document document, Function<Step, List<Step>> edit, Collection<String> gone) {
    Document front = document.before(step -> !edit.apply(step).equals(List.of(step)));
    List<Step> rest = document.after(front).stream().map(edit).flatMap(List::stream).toList();
    return of(coq, front, rest, gone);
  }

  Document document() {
    return document;
  }

  /** The work that is no longer in the document, each piece as its inputs in order. */
  List<List<Passage>> setAside() {
    return setAside;
  }

  private void add(Step step) {
    String objection = "it needs something that has gone";
    if (step.passages().stream().noneMatch(passage -> passage.mentions(gone))) {
      try {
        document = coq.append(document, step);
        return;
      } catch (CoqLink.Rejection rejection) {
        objection = rejection.answer();
      }
    }
    if (step instanceof Step.Generated || (step instanceof Claim claim && isBare(claim))) {
      throw new InputFailure("Coq would no longer accept the session's Gallina: " + objection);
    }
    if (!step.passages().isEmpty()) {
      setAside.add(step.passages());
    }
    step.passages().forEach(passage -> gone.addAll(passage.declared()));
    if (step instanceof Claim claim) {
      add(claim.withoutProof());
    }
  }

  private static boolean isBare(Claim claim) {
    return claim.isAdmitted() && claim.attempt().isEmpty();
  }
}
