package smltocoq.session.document;

import java.util.List;

/** Sentences that only the {@link Shelter} has: its modules, and their imports. */
record Frame(Role role, String module, List<String> sentences) implements DocumentEntry {
  /** What a frame does with its module. */
  enum Role {
    START,
    END,
    PART_START,
    PART_END,
    /** Defines the statement of a theorem that the user proves outside the shelter. */
    STATEMENT,
    /** Shows a part to the user's sentences, at the point where its SML was typed. */
    EXPORT
  }

  @Override
  public String text() {
    String why =
        "(* The translation comes first, so that the settings below cannot change it. *)\n";
    return (role == Role.START ? why : "") + String.join("\n", sentences);
  }
}
