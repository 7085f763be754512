package smltocoq.session;

import org.jspecify.annotations.Nullable;
import smltocoq.source.Source;

/**
 * One input to a session. In either language, a text that starts with {@code :name} or {@code
 * %name} is a command, and one that starts with {@code %%coq} is Coq.
 *
 * @param cell whether this is a notebook cell, which may be a new run of an earlier one
 * @param cellId the front end's lasting name for the cell; without one, an earlier run is found by
 *     the names that it declared
 */
public record Input(Language language, Source source, boolean cell, @Nullable String cellId) {
  private static final String TYPED = "stdin";

  /** A text in the given language, such as a file or what was typed at {@link Session#mode}. */
  public static Input of(Language language, Source source) {
    return new Input(language, source, false, null);
  }

  public static Input sml(String text) {
    return of(Language.SML, new Source(TYPED, text));
  }

  public static Input coq(String text) {
    return of(Language.COQ, new Source(TYPED, text));
  }

  /** A notebook cell. Messages call it by its source's name, such as {@code In[3]}. */
  public static Input cell(Source source, @Nullable String cellId) {
    return new Input(Language.SML, source, true, cellId);
  }
}
