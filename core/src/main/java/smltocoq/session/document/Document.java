package smltocoq.session.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import smltocoq.coq.Script;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.translate.steps.Step;

/** The immutable sequence of entries that Coq has accepted, with the state after each. */
public final class Document {
  public static final Document EMPTY =
      new Document(null, null, Script.EMPTY, TreePVector.empty(), 0);

  private final @Nullable Document previous;
  private final @Nullable DocumentEntry last;
  private final Script script;
  private final PVector<DocumentEntry> written;
  private final int size;
  private final boolean mayAssume;
  private final boolean mayNeedShelter;

  private Document(
      @Nullable Document previous,
      @Nullable DocumentEntry last,
      Script script,
      PVector<DocumentEntry> written,
      int size) {
    this.mayAssume = previous != null && last != null && (previous.mayAssume || last.mayAssume());
    this.mayNeedShelter =
        previous != null
            && last != null
            && (previous.mayNeedShelter || last instanceof Frame || last.holdsSetting());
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

  /** The document with other notes on one of its claims. Coq sees no difference. */
  public Document noting(Claim claim, Trials trials) {
    return replacing(claim, old -> old.with(trials));
  }

  /** The document with one of its claims changed in a way that leaves its sentences alone. */
  public Document replacing(Claim claim, UnaryOperator<Claim> change) {
    Document result = before(claim::isSame);
    Deque<Document> rest = new ArrayDeque<>();
    for (Document at = this; at.size > result.size && at.previous != null; at = at.previous) {
      rest.push(at);
    }
    for (Document at : rest) {
      DocumentEntry entry = Objects.requireNonNull(at.last);
      result = result.plus(claim.isSame(entry) ? change.apply((Claim) entry) : entry, at.script);
    }
    return result;
  }

  /** The names that the user's own Coq declares. */
  public Set<String> declaredByUser() {
    Set<String> names = new HashSet<>();
    written.forEach(entry -> entry.passages().forEach(each -> names.addAll(each.declared())));
    return names;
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

  /** The document up to and including the first entry that passes the test. */
  public Document through(Predicate<DocumentEntry> test) {
    return first(before(test).size + 1);
  }

  /** Whether anything in the document may be admitted or assumed. */
  public boolean mayAssume() {
    return mayAssume;
  }

  /** Whether it has a setting or a {@link Shelter}. If not, Gallina simply goes at the end. */
  public boolean mayNeedShelter() {
    return mayNeedShelter;
  }

  /** The claim that was made last of those that pass the test. */
  public Optional<Claim> claim(Predicate<Claim> test) {
    return claims().stream().filter(test).reduce((earlier, later) -> later);
  }

  /** Whether a theorem is admitted, and another that serves as well is proved. */
  public boolean isNeedless(Claim claim) {
    return claim.isAdmitted()
        && claim(each -> each.isProved() && each.isAlternativeTo(claim)).isPresent();
  }

  /** An array that a theorem takes for a constant, and that may have changed since. */
  public Optional<String> changedArray(Claim theorem) {
    return entries().stream()
        .flatMap(entry -> entry instanceof Generated own ? own.steps().stream() : Stream.empty())
        .filter(step -> step.kind() == Step.Kind.COMMENT)
        .flatMap(step -> step.outdates(theorem.step()).stream())
        .findFirst();
  }

  /** The claims, in the order in which they take effect. */
  public List<Claim> claims() {
    return Shelter.history(this).stream()
        .filter(Claim.class::isInstance)
        .map(Claim.class::cast)
        .toList();
  }
}
