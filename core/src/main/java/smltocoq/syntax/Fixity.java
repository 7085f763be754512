package smltocoq.syntax;

import java.util.Locale;

/** The infix status of an identifier (Definition 2.6). */
public record Fixity(Kind kind, int precedence) {
  public static final Fixity NONFIX = new Fixity(Kind.NONFIX, 0);

  /** The directive that gave the status. */
  public enum Kind {
    INFIX,
    INFIXR,
    NONFIX
  }

  /** The declaration that gives a name this status. */
  public String directive(String name) {
    return kind.name().toLowerCase(Locale.ROOT) + (isInfix() ? " " + precedence : "") + " " + name;
  }

  public boolean isInfix() {
    return kind != Kind.NONFIX;
  }
}
