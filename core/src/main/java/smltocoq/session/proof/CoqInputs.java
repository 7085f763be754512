package smltocoq.session.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import smltocoq.coq.Vernacular;
import smltocoq.session.Event;
import smltocoq.session.document.Claim;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Development;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Draft;
import smltocoq.session.document.Passage;
import smltocoq.session.document.Replay;
import smltocoq.session.run.DeletedCells;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.InputFailure;
import smltocoq.session.run.Submission;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;

/**
 * Decides where in the development a Coq input goes.
 *
 * <p>A cell that has run before replaces its earlier run. The new run goes at the end, where it
 * sees the latest SML and every other lemma, after the cells that led up to it in its proof.
 */
public final class CoqInputs {
  private final CoqLink coq;
  private final EventChannel channel;
  private final PassageRunner passages;

  public CoqInputs(CoqLink coq, EventChannel channel, PassageRunner passages) {
    this.coq = coq;
    this.channel = channel;
    this.passages = passages;
  }

  public Development submit(Development start, Passage whole) {
    int required = UserImports.requirements(whole);
    Development development =
        required == 0 ? start : new UserImports(coq, passages).require(start, whole.take(required));
    Passage passage = required == 0 ? whole : whole.drop(required);
    Development result;
    try {
      result = place(development, passage);
    } catch (SourceError rejected) {
      String name =
          TakenNames.wanted(rejected)
              .filter(any -> development.draft() == null)
              .orElseThrow(() -> rejected);
      Document freed =
          TakenNames.freeing(coq, development.document(), name).orElseThrow(() -> rejected);
      result = place(Development.of(freed), passage);
      channel.emit(
          Event.Notice.note("In your own Coq, " + name + " no longer means the SML's Gallina."));
    }
    passages.showGoals(result);
    return result;
  }

  private Development place(Development development, Passage passage) {
    return passage.origin().cell() ? cell(development, passage) : append(development, passage);
  }

  /** The development without the Coq that a cell held before it was changed to SML. */
  public Development withoutCell(Development development, Submission origin) {
    Predicate<Passage> earlier = each -> origin.isSameCell(each.origin());
    List<List<Passage>> pieces = origin.cellId() == null ? List.of() : pieces(development, earlier);
    if (pieces.isEmpty()) {
      return development;
    }
    Replay replay = without(development.document(), pieces);
    pieces.forEach(piece -> noteDropped(piece, origin));
    return reinstate(Development.of(replay.document()), development, pieces, replay);
  }

  /**
   * The development without the Coq of deleted cells. A proof or section goes with its first cell.
   * One that loses a later cell is run again without it, and may then be open.
   */
  public Development withoutDeleted(Development old, DeletedCells deleted) {
    Predicate<Passage> gone = each -> deleted.contains(each.origin());
    List<List<Passage>> pieces = pieces(old, gone);
    if (pieces.isEmpty()) {
      return old;
    }
    Replay replay = without(old.document(), pieces);
    Development development = Development.of(replay.document());
    List<List<Passage>> unfinished = new ArrayList<>();
    for (int i = pieces.size() - 1; i >= 0; i--) {
      List<Passage> piece = pieces.get(i);
      List<Passage> rest = piece.stream().filter(gone.negate()).toList();
      if (gone.test(piece.get(0))) {
        noteStale(rest, "went on from a deleted cell, so it has been taken back");
      } else {
        Optional<Development> whole = finished(development, rest);
        if (whole.isPresent()) {
          development = whole.get();
          noteStale(
              piece.stream().dropWhile(gone.negate()).toList(),
              "went on from a deleted cell; Coq accepts it again");
        } else {
          unfinished.add(rest);
        }
      }
    }
    List<String> names = declared(pieces);
    String cause = names.isEmpty() ? "a deleted cell" : "the deleted " + names.get(0);
    development = passages.restore(development, replay.setAside(), cause);
    if (old.draft() != null && !pieces.contains(old.openPassages())) {
      unfinished.add(old.openPassages());
    }
    return reopenLast(development, unfinished, old);
  }

  /** The development with some passages at its end, if Coq accepts them and nothing stays open. */
  private Optional<Development> finished(Development start, List<Passage> piece) {
    Development development = start;
    try {
      for (Passage passage : piece) {
        development = passages.rerun(development, passage);
      }
    } catch (SourceError | InputFailure rejected) {
      return Optional.empty();
    }
    return development.draft() == null ? Optional.of(development) : Optional.empty();
  }

  /** Only one piece of work can be open, so the others are taken back. */
  private Development reopenLast(
      Development development, List<List<Passage>> unfinished, Development old) {
    if (unfinished.isEmpty()) {
      return development;
    }
    int last = unfinished.size() - 1;
    for (List<Passage> piece : unfinished.subList(0, last)) {
      noteStale(piece, "is unfinished without a deleted cell, so it has been taken back");
    }
    Development reopened = passages.resume(development, unfinished.get(last));
    Draft draft = reopened.draft();
    if (draft != null && old.draft() == null) {
      channel.emit(
          Event.Notice.note(
              "Without the deleted cell, Coq is in the middle of " + draft.title() + "."));
    }
    return reopened;
  }

  private void noteStale(List<Passage> stale, String reason) {
    stale.forEach(passage -> channel.stale(passage.origin(), passage.declared(), reason));
  }

  private Development cell(Development development, Passage passage) {
    Draft draft = development.draft();
    boolean inModule = draft != null && draft.enclosure().isInModule();
    Predicate<Passage> earlier =
        each ->
            passage.origin().isSameCell(each.origin())
                || (passage.proves() != null && passage.proves().equals(each.proves()))
                || (!inModule && passage.redeclares(each));
    List<List<Passage>> pieces = pieces(development, earlier);
    if (!pieces.isEmpty()) {
      return replace(development, passage, pieces, earlier);
    }
    Predicate<Passage> twin =
        each -> each.origin().cellId() == null && each.text().equals(passage.text());
    List<List<Passage>> twins = pieces(development, twin);
    if (passage.origin().cellId() != null || twins.isEmpty()) {
      return append(development, passage);
    }
    // With no id and no names, the same text may as well be the next step of a proof.
    try {
      return append(development, passage);
    } catch (SourceError notNext) {
      return replace(development, passage, List.of(twins.get(0)), twin);
    }
  }

  /** A finished definition or lemma goes in front of the open proof, which can then use it. */
  private Development append(Development development, Passage passage) {
    Draft draft = development.draft();
    List<String> sentences = passage.sentences();
    if (draft == null
        || draft.proof() == null
        || !draft.enclosure().isEmpty()
        || sentences.isEmpty()
        || !Vernacular.declares(sentences.get(0))) {
      return passages.run(development, passage);
    }
    Development helped = passages.run(Development.of(development.document()), passage);
    if (helped.draft() != null) {
      throw new InputFailure(
          Cause.COMMAND,
          "the proof of " + draft.title() + " is still open",
          "finish it, or drop it with Abort.",
          "or give this lemma together with its whole proof, and the open proof can use it");
    }
    return passages.resume(helped, draft.passages());
  }

  private Development replace(
      Development old, Passage passage, List<List<Passage>> pieces, Predicate<Passage> earlier) {
    Replay replay = without(old.document(), pieces);
    Development development = Development.of(replay.document());
    List<Passage> home = home(pieces, passage);
    List<Passage> leadUp =
        passage.proves() != null ? List.of() : home.stream().takeWhile(earlier.negate()).toList();
    for (Passage before : leadUp) {
      try {
        development = passages.rerun(development, before);
      } catch (SourceError rejected) {
        throw new SourceError(
            rejected.diagnostic().withHint("this cell goes on from there; mend that one first"));
      }
    }
    development = passages.run(development, passage);
    for (List<Passage> piece : pieces) {
      List<Passage> dropped = new ArrayList<>(piece);
      dropped.removeAll(leadUp);
      dropped.removeIf(each -> each.origin().cellId() == null && earlier.test(each));
      noteDropped(dropped, passage.origin());
    }
    return reinstate(development, old, pieces, replay);
  }

  /** Brings back the work that had to make way, and the old open proof if it was not replaced. */
  private Development reinstate(
      Development development, Development old, List<List<Passage>> pieces, Replay replay) {
    List<String> names = declared(pieces);
    String cause = names.isEmpty() ? "the cell's earlier run" : "an earlier " + names.get(0);
    Development restored = passages.restore(development, replay.setAside(), cause);
    return pieces.contains(old.openPassages())
        ? restored
        : passages.resume(restored, old.openPassages());
  }

  private Replay without(Document document, List<List<Passage>> pieces) {
    return Replay.edited(
        coq,
        document,
        entry -> {
          if (!pieces.contains(entry.passages())) {
            return List.of(entry);
          }
          return entry instanceof Claim claim ? List.of(claim.withoutProof()) : List.of();
        },
        declared(pieces));
  }

  private void noteDropped(List<Passage> dropped, Submission cause) {
    for (Passage passage : dropped) {
      if (!cause.isSameCell(passage.origin())) {
        channel.stale(
            passage.origin(), passage.declared(), "has been taken back by this run; run it again");
      }
    }
  }

  private static List<Passage> home(List<List<Passage>> pieces, Passage passage) {
    Optional<List<Passage>> byId =
        pieces.stream()
            .filter(piece -> piece.stream().anyMatch(p -> passage.origin().isSameCell(p.origin())))
            .reduce((later, earlier) -> earlier);
    return byId.orElse(pieces.get(0));
  }

  private static List<String> declared(List<List<Passage>> pieces) {
    return pieces.stream().flatMap(List::stream).flatMap(p -> p.declared().stream()).toList();
  }

  /** The pieces of the user's work, latest first, that hold a passage which passes the test. */
  private static List<List<Passage>> pieces(Development development, Predicate<Passage> test) {
    Draft draft = development.draft();
    Draft.Target target = draft == null ? null : draft.target();
    List<List<Passage>> pieces = new ArrayList<>();
    for (DocumentEntry entry : development.document().written()) {
      if (target == null || !target.claim().isSame(entry)) {
        pieces.add(entry.passages());
      }
    }
    pieces.add(development.openPassages());
    pieces.removeIf(piece -> piece.stream().noneMatch(test));
    Collections.reverse(pieces);
    return pieces;
  }
}
