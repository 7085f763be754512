package smltocoq.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.coq.Sentences;
import smltocoq.gallina.CoqWords;
import smltocoq.parse.Lexeme;
import smltocoq.session.Code.Style;
import smltocoq.session.Code.Token;

/** Cuts SML and Coq into styled tokens. */
final class CodeTokenizer {
  private static final Pattern COQ_TOKEN =
      Pattern.compile(
          "\\(\\*|\"|\\.(?=\\s)|#\\[\\w+\\]|\\A:coq|let[*!]|[\\p{L}_][\\p{L}\\p{N}_']*|(\\d[\\d_]*(?:\\.\\d+)?(?:e-?\\d+)?)");

  /** The capitalised keywords that may stand anywhere in a sentence. */
  private static final Set<String> INNER = Set.of("Prop", "Set", "Type", "Require", "Import");

  /**
   * Where a word stands in its sentence. A program may have the names {@code End} and {@code
   * split}.
   */
  private enum Place {
    START,
    AFTER_COMMAND_WORD,
    IN_COMMAND,
    IN_TACTIC;

    Place after(String token, Style style) {
      if (token.equals(".")) {
        return START;
      } else if (style == Style.COMMENT || isPrefix(token) || !takesCommandWord()) {
        return this;
      } else if (style == Style.KEYWORD && isCapitalised(token) && !token.equals("Ltac")) {
        return AFTER_COMMAND_WORD;
      }
      return this == START ? IN_TACTIC : IN_COMMAND;
    }

    boolean takesCommandWord() {
      return this == START || this == AFTER_COMMAND_WORD;
    }

    boolean takesTactic() {
      return this == START || this == IN_TACTIC;
    }
  }

  private final List<Token> tokens = new ArrayList<>();
  private int covered;

  private CodeTokenizer() {}

  static List<Token> tokens(Code code) {
    CodeTokenizer highlighter = new CodeTokenizer();
    if (code.language() == Language.SML) {
      for (Lexeme lexeme : Lexeme.scan(code.text())) {
        highlighter.mark(style(lexeme.kind()), lexeme.start(), lexeme.end());
      }
    } else {
      highlighter.coq(code.text());
    }
    highlighter.plainUpTo(code.text().length());
    return highlighter.tokens;
  }

  private static Style style(Lexeme.Kind kind) {
    return switch (kind) {
      case KEYWORD, CONTRACT -> Style.KEYWORD;
      case TYPE_VARIABLE -> Style.TYPE_VARIABLE;
      case NUMBER -> Style.NUMBER;
      case STRING -> Style.STRING;
      case COMMENT -> Style.COMMENT;
      case IDENTIFIER, SYMBOL, ERROR -> Style.PLAIN;
    };
  }

  private void coq(String text) {
    Matcher token = COQ_TOKEN.matcher(text);
    int at = 0;
    Place place = Place.START;
    while (token.find(at)) {
      int start = token.start();
      Style style = token.group(1) != null ? Style.NUMBER : coqStyle(token.group(), place);
      place = place.after(token.group(), style);
      int end =
          switch (style) {
            case COMMENT -> Sentences.commentEnd(text, start);
            case STRING -> Sentences.stringEnd(text, start);
            default -> token.end();
          };
      at = end < 0 ? text.length() : end;
      mark(style, start, at);
    }
  }

  private static Style coqStyle(String token, Place place) {
    return switch (token) {
      case "(*" -> Style.COMMENT;
      case "\"" -> Style.STRING;
      case "let*", "let!" -> Style.KEYWORD;
      default -> {
        if (CoqWords.KEYWORDS.contains(token)) {
          boolean fits = !isCapitalised(token) || place.takesCommandWord() || INNER.contains(token);
          yield fits ? Style.KEYWORD : Style.PLAIN;
        }
        boolean isTactic = CoqWords.TACTICS.contains(token) || token.startsWith("sml_");
        yield isTactic && place.takesTactic() ? Style.TACTIC : Style.PLAIN;
      }
    };
  }

  /** An attribute, or the prompt's command. */
  private static boolean isPrefix(String token) {
    return token.startsWith("#") || token.startsWith(":");
  }

  private static boolean isCapitalised(String word) {
    return Character.isUpperCase(word.charAt(0));
  }

  private void mark(Style style, int start, int end) {
    if (style != Style.PLAIN && start >= covered) {
      plainUpTo(start);
      tokens.add(new Token(style, start, end));
      covered = end;
    }
  }

  private void plainUpTo(int offset) {
    if (offset > covered) {
      tokens.add(new Token(Style.PLAIN, covered, offset));
    }
  }
}
