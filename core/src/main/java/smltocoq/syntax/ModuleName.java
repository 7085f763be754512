package smltocoq.syntax;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The name of a top-level module, with its name space. */
public record ModuleName(Kind kind, String name) {
  /** The name spaces of the module language. */
  public enum Kind {
    STRUCTURE,
    SIGNATURE,
    FUNCTOR;

    public static Optional<Kind> named(String keyword) {
      return Arrays.stream(values()).filter(kind -> kind.keyword().equals(keyword)).findFirst();
    }

    public String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** As a message names it, such as {@code structure `Queue`}. */
  @Override
  public String toString() {
    return kind.keyword() + " `" + name + "`";
  }
}
