package smltocoq.session;

import java.util.List;

/** A piece of SML or Coq that can be shown highlighted. */
public record Code(Language language, String text) {
  /** What a token is, for choosing its colour. */
  public enum Style {
    PLAIN,
    KEYWORD,
    TYPE_VARIABLE,
    NUMBER,
    STRING,
    COMMENT,
    TACTIC
  }

  /** The characters from {@code start} up to, and not including, {@code end}. */
  public record Token(Style style, int start, int end) {}

  public static Code sml(String text) {
    return new Code(Language.SML, text);
  }

  public static Code coq(String text) {
    return new Code(Language.COQ, text);
  }

  /** Tokens that cover the whole text, in order. The text need not be well formed. */
  public List<Token> tokens() {
    return CodeTokenizer.tokens(this);
  }
}
