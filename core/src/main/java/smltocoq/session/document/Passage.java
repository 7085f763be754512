package smltocoq.session.document;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.coq.Enclosure;
import smltocoq.coq.Sentences;
import smltocoq.coq.Settings;
import smltocoq.coq.Vernacular;
import smltocoq.session.run.Submission;
import smltocoq.source.Span;

/**
 * The Coq that a user wrote in one input.
 *
 * @param proves the name of the claim that the input opens with {@code :prove}, if it does
 * @param sentences the text as Coq reads it, once it has run
 * @param holdsSetting whether one of them is a {@linkplain Settings setting}
 * @param declared the names that it declares
 * @param time when it last ran, by the session's {@code EventChannel.tick}
 */
public record Passage(
    Submission origin,
    Span span,
    @Nullable ClaimName proves,
    List<String> sentences,
    boolean holdsSetting,
    List<String> declared,
    long time) {
  public static Passage of(Submission origin, Span span, @Nullable ClaimName proves) {
    return new Passage(origin, span, proves, List.of(), false, List.of(), 0)
        .ran(Sentences.split(span.text()).texts(), Enclosure.NONE, 0);
  }

  /** This passage as run inside some modules and sections at a time. */
  public Passage ran(List<String> sent, Enclosure enclosure, long when) {
    boolean setting = sent.stream().anyMatch(Settings::isSetting);
    return new Passage(
        origin,
        span,
        proves,
        List.copyOf(sent),
        setting,
        Vernacular.declared(sent, enclosure),
        when);
  }

  public String text() {
    return span.text().strip();
  }

  /** The first characters of the passage. */
  public Passage take(int length) {
    return of(origin, new Span(span.source(), span.start(), span.start() + length), proves);
  }

  /** What follows the first characters of the passage. */
  public Passage drop(int length) {
    return of(origin, new Span(span.source(), span.start() + length, span.end()), null);
  }

  boolean mentions(Set<String> names) {
    return !names.isEmpty() && !Collections.disjoint(Vernacular.words(span.text()), names);
  }

  /** Whether this looks like a new version of a passage, by the names that they declare. */
  public boolean redeclares(Passage earlier) {
    return !Collections.disjoint(declared, earlier.declared)
        && (!continuesProof() || earlier.continuesProof());
  }

  private boolean continuesProof() {
    return sentences().stream().limit(1).anyMatch(Vernacular::isProofStep);
  }

  public boolean onlyAsks() {
    return proves == null && sentences().stream().allMatch(Vernacular::isQuery);
  }
}
