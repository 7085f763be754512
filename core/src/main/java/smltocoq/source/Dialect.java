package smltocoq.source;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Which SML a text is written in. */
public enum Dialect {
  /** Standard ML '97, with an unbounded {@code int}. */
  STANDARD,
  /** What SML/NJ adds to it, with a 63-bit {@code int}. */
  SMLNJ;

  /** The dialect that {@code --dialect} and {@code :dialect} call so. */
  public static Optional<Dialect> named(String word) {
    return Arrays.stream(values()).filter(dialect -> dialect.word().equals(word)).findFirst();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** How to choose this dialect, for a message about something that only it has. */
  public String hint() {
    return "use `--dialect %s`; at the prompt or in a notebook, `:dialect %s`"
        .formatted(word(), word());
  }

  /**
   * The comment that chooses this dialect for what follows it. It counts at the start of a text or
   * after a top-level semicolon.
   */
  public String comment() {
    return "(* smltocoq --dialect " + word() + " *)";
  }
}
