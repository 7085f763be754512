package smltocoq.session.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import smltocoq.coq.Script;
import smltocoq.coq.Vernacular;
import smltocoq.session.run.TranslatedDeclaration;

/** The immutable sequence of entries that Coq has accepted, with the state after each. */
public final class Document {
  public static final Document EMPTY =
      new Document(null, null, Script.EMPTY, TreePVector.empty(), 0);

  private final @Nullable Document previous;
  private final @Nullable DocumentEntry last;
  private final Script script;
  private final PVector<DocumentEntry> written;
  private final int size;

  private Document(
      @Nullable Document previous,
      @Nullable DocumentEntry last,
      Script script,
      PVector<DocumentEntry> written,
      int size) {
    this.written = written;
    this.previous = previous;
    this.last = last;
    this.script = script;
    this.size = size;
  }

  /** Adds an entry, given the script that ends with its sentences. */
  public Document plus(DocumentEntry entry, Script after) {
    return new Document(
        this, entry, after, entry.passages().isEmpty() ? written : written.plus(entry), size + 1);
  }

  public Script script() {
    return script;
  }

  /** The entries that have the user's own Coq behind them. */
  public List<DocumentEntry> written() {
    return written;
  }

  public String text() {
    return TranslatedDeclaration.paragraphs(entries().stream().map(DocumentEntry::text));
  }

  public List<DocumentEntry> entries() {
    return after(EMPTY);
  }

  /** The entries that follow a beginning of this document. */
  public List<DocumentEntry> after(Document beginning) {
    List<DocumentEntry> entries = new ArrayList<>();
    for (Document at = this; at.size > beginning.size && at.previous != null; at = at.previous) {
      entries.add(at.last);
    }
    Collections.reverse(entries);
    return entries;
  }

  /** Everything before the first entry that passes the test; the whole if none does. */
  public Document before(Predicate<DocumentEntry> test) {
    Document found = this;
    for (Document at = this; at.previous != null; at = at.previous) {
      if (test.test(at.last)) {
        found = at.previous;
      }
    }
    return found;
  }

  public Document first(int count) {
    Document at = this;
    while (at.size > count && at.previous != null) {
      at = at.previous;
    }
    return at;
  }

  /** Whether the user may have opened scopes since the last generated entry. */
  public boolean hasUserScopes() {
    for (Document at = this;
        at.previous != null
            && at.last != null
            && !(at.last instanceof Generated || at.last instanceof Preamble);
        at = at.previous) {
      if (at.last.typed().stream().anyMatch(Vernacular::mayOpenScopes)) {
        return true;
      }
    }
    return false;
  }

  /** Whether anything in the document may be admitted or assumed. */
  public boolean mayAssume() {
    return entries().stream().anyMatch(DocumentEntry::mayAssume);
  }

  /** The latest claim that passes the test. */
  public Optional<Claim> claim(Predicate<Claim> test) {
    for (Document at = this; at.previous != null; at = at.previous) {
      if (at.last instanceof Claim claim && test.test(claim)) {
        return Optional.of(claim);
      }
    }
    return Optional.empty();
  }
}
