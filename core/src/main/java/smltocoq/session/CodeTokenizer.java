package smltocoq.session;

import java.util.ArrayList;
import java.util.List;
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
      Pattern.compile("\\(\\*|\"|[\\p{L}_][\\p{L}\\p{N}_']*|(\\d[\\d_]*(?:\\.\\d+)?(?:e-?\\d+)?)");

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
    while (token.find(at)) {
      int start = token.start();
      Style style = token.group(1) != null ? Style.NUMBER : coqStyle(token.group());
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

  private static Style coqStyle(String token) {
    return switch (token) {
      case "(*" -> Style.COMMENT;
      case "\"" -> Style.STRING;
      default ->
          CoqWords.KEYWORDS.contains(token)
              ? Style.KEYWORD
              : CoqWords.TACTICS.contains(token) ? Style.TACTIC : Style.PLAIN;
    };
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
