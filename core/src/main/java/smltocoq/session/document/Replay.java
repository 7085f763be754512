package smltocoq.session.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import smltocoq.session.run.InputFailure;
import smltocoq.source.Diagnostic.Cause;

/**
 * A document rebuilt after something was taken out of it.
 *
 * <p>The user's work that named what has gone is set aside untried, since the name might now mean
 * something else. So is whatever Coq no longer accepts, and in turn whatever names that.
 */
public final class Replay {
  private final CoqLink coq;
  private final Set<String> gone;
  private final List<List<Passage>> setAside = new ArrayList<>();
  private Document document;

  private Replay(CoqLink coq, Document front, Collection<String> gone) {
    this.coq = coq;
    this.document = front;
    this.gone = new HashSet<>(gone);
  }

  /** Adds entries to a document, without the names that have gone. */
  public static Replay of(
      CoqLink coq, Document front, List<DocumentEntry> entries, Collection<String> gone) {
    Replay replay = new Replay(coq, front, gone);
    entries.forEach(replay::add);
    return replay;
  }

  /** Makes a document of some entries, keeping as much of an older one as they start with. */
  public static Replay from(
      CoqLink coq, Document old, List<DocumentEntry> entries, Collection<String> gone) {
    List<DocumentEntry> known = old.entries();
    int same = 0;
    while (same < Math.min(known.size(), entries.size())
        && known.get(same).equals(entries.get(same))) {
      same++;
    }
    return of(coq, old.first(same), entries.subList(same, entries.size()), gone);
  }

  /** This replay with more entries after it. */
  public Replay then(List<DocumentEntry> entries) {
    entries.forEach(this::add);
    return this;
  }

  /** This replay, gone on from a later document in which another has set more work aside. */
  public Replay then(Replay later) {
    document = later.document;
    setAside.addAll(later.setAside);
    gone.addAll(later.gone);
    return this;
  }

  /** Rebuilds a document with each entry replaced by what the edit gives for it. */
  public static Replay edited(
      CoqLink coq,
      Document document,
      Function<DocumentEntry, List<DocumentEntry>> edit,
      Collection<String> gone) {
    Document front = document.before(entry -> !edit.apply(entry).equals(List.of(entry)));
    List<DocumentEntry> rest =
        document.after(front).stream().map(edit).flatMap(List::stream).toList();
    return of(coq, front, rest, gone);
  }

  public Document document() {
    return document;
  }

  /** The work that is no longer in the document, each piece as its inputs in order. */
  public List<List<Passage>> setAside() {
    return setAside;
  }

  private void add(DocumentEntry entry) {
    String objection = "it needs something that has gone";
    if (entry.passages().stream().noneMatch(passage -> passage.mentions(gone))) {
      try {
        document = coq.append(document, entry);
        return;
      } catch (CoqLink.Rejection rejection) {
        objection = rejection.answer();
      }
    }
    if (isIndispensable(entry)) {
      throw new InputFailure(
          Cause.COQ, "Coq would no longer accept the session's Gallina: " + objection);
    }
    if (entry instanceof DocumentEntry.Authored authored && authored.copy()) {
      return;
    } else if (!entry.passages().isEmpty()) {
      setAside.add(entry.passages());
    }
    entry.passages().forEach(passage -> gone.addAll(passage.declared()));
    if (entry instanceof Claim claim) {
      add(claim.withoutProof());
    }
  }

  /** Whether the entry is the translator's alone, with no proof that could be left out. */
  private static boolean isIndispensable(DocumentEntry entry) {
    return entry.passages().isEmpty() && !(entry instanceof Claim claim && !claim.isAdmitted());
  }
}
