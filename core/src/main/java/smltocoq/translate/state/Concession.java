package smltocoq.translate.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Cause;

/** Something that a translation is to do without, because Coq did not take it. */
public sealed interface Concession {
  /** What it is about. A later concession on the same subject replaces an earlier one. */
  Object subject();

  /** Where its subject is. */
  default @Nullable Site site() {
    return subject() instanceof Place place ? place.site() : (Site) subject();
  }

  /**
   * A named sentence.
   *
   * @param site null for a sentence of a top-level signature
   * @param modules those that were opened within the site and stand around the sentence
   */
  record Place(@Nullable Site site, List<String> modules, String name) {}

  /** The functions of a site take a simpler shape. */
  record Reshaped(Site subject, Shape shape) implements Concession {}

  /** A site gets no Gallina. What stands around it in a structure keeps its own. */
  record Refused(Site subject, Cause.Bug cause) implements Concession {}

  /**
   * A derived helper is left out.
   *
   * @param instance whether it is an instance, which later code may need in order to compile
   */
  record Omitted(Place subject, boolean instance) implements Concession {}

  /**
   * A module is declared with no {@code <:}.
   *
   * @param expanded whether a functor's body is also written out, in place of its application
   */
  record Unchecked(Place subject, boolean expanded) implements Concession {}
}
