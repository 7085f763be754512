package smltocoq.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import smltocoq.coq.Script;
import smltocoq.coq.Sentences;
import smltocoq.coq.Vernacular;

/** The immutable sequence of steps that Coq has accepted, with the state after each. */
final class Document {
  static final Document EMPTY = new Document(null, null, Script.EMPTY, TreePVector.empty(), 0);

  private final @Nullable Document previous;
  private final @Nullable Step last;
  private final Script script;
  private final PVector<Step> written;
  private final int size;

  private Document(
      @Nullable Document previous,
      @Nullable Step last,
      Script script,
      PVector<Step> written,
      int size) {
    this.written = written;
    this.previous = previous;
    this.last = last;
    this.script = script;
    this.size = size;
  }

  /** Adds a step, given the script that ends with its sentences. */
  Document plus(Step step, Script after) {
    return new Document(
        this, step, after, step.passages().isEmpty() ? written : written.plus(step), size + 1);
  }

  Script script() {
    return script;
  }

  /** The steps that have the user's own Coq behind them. */
  List<Step> written() {
    return written;
  }

  String text() {
    return Declaration.paragraphs(steps().stream().map(Step::text));
  }

  List<Step> steps() {
    return after(EMPTY);
  }

  /** The steps that follow a beginning of this document. */
  List<Step> after(Document beginning) {
    List<Step> steps = new ArrayList<>();
    for (Document at = this; at.size > beginning.size && at.previous != null; at = at.previous) {
      steps.add(at.last);
    }
    Collections.reverse(steps);
    return steps;
  }

  /** Everything before the first step that passes the test; the whole if none does. */
  Document before(Predicate<Step> test) {
    Document found = this;
    for (Document at = this; at.previous != null; at = at.previous) {
      if (test.test(at.last)) {
        found = at.previous;
      }
    }
    return found;
  }

  Document first(int count) {
    Document at = this;
    while (at.size > count && at.previous != null) {
      at = at.previous;
    }
    return at;
  }

  /** Whether the user may have opened scopes since the last generated step. */
  boolean hasUserScopes() {
    for (Document at = this;
        at.previous != null && at.last != null && !(at.last instanceof Step.Generated);
        at = at.previous) {
      if (Sentences.split(at.last.text()).texts().stream().anyMatch(Vernacular::mayOpenScopes)) {
        return true;
      }
    }
    return false;
  }

  /** Whether anything in the document may be admitted or assumed. */
  boolean mayAssume() {
    return steps().stream().anyMatch(step -> Vernacular.mayAssume(step.text()));
  }

  /** The latest claim that passes the test. */
  Optional<Claim> claim(Predicate<Claim> test) {
    for (Document at = this; at.previous != null; at = at.previous) {
      if (at.last instanceof Claim claim && test.test(claim)) {
        return Optional.of(claim);
      }
    }
    return Optional.empty();
  }
}
