package smltocoq.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import smltocoq.parse.antlr.SmlLexer;

/** A stretch of SML text to highlight. What lies between lexemes is white space. */
public record Lexeme(Kind kind, int start, int end) {
  /** What a highlighter tells apart. */
  public enum Kind {
    KEYWORD,
    IDENTIFIER,
    TYPE_VARIABLE,
    NUMBER,
    STRING,
    COMMENT,
    CONTRACT,
    SYMBOL,
    ERROR
  }

  /** Splits any text, valid or not, at offsets into that same text. */
  public static List<Lexeme> scan(String text) {
    List<CommonToken> tokens = Tokens.scan(text);
    List<Lexeme> lexemes = new ArrayList<>();
    List<CommonToken> code = new ArrayList<>();
    for (CommonToken token : tokens) {
      if (token.getType() == SmlLexer.COMMENT) {
        lexemes.add(of(token, text));
      } else if (token.getType() != Token.EOF) {
        code.add(token);
      }
    }
    for (Token token : ContractTokens.mark(code)) {
      lexemes.add(of(token, text));
    }
    lexemes.sort(Comparator.comparingInt(Lexeme::start));
    return lexemes;
  }

  private static Lexeme of(Token token, String text) {
    int end =
        token.getType() == SmlLexer.UNCLOSED_COMMENT ? text.length() : token.getStopIndex() + 1;
    return new Lexeme(kindOf(token.getType()), token.getStartIndex(), end);
  }

  private static Kind kindOf(int type) {
    return switch (type) {
      case SmlLexer.NAME, SmlLexer.LONG_ID -> Kind.IDENTIFIER;
      case SmlLexer.TYVAR -> Kind.TYPE_VARIABLE;
      case SmlLexer.INT, SmlLexer.WORD, SmlLexer.REAL -> Kind.NUMBER;
      case SmlLexer.STRING, SmlLexer.CHAR, SmlLexer.UNCLOSED_STRING, SmlLexer.UNCLOSED_GAP ->
          Kind.STRING;
      case SmlLexer.COMMENT, SmlLexer.UNCLOSED_COMMENT -> Kind.COMMENT;
      case SmlLexer.CONTRACT_OPEN,
          SmlLexer.LAW_OPEN,
          SmlLexer.LAW,
          SmlLexer.CONTRACT_CLOSE,
          SmlLexer.YIELDS,
          SmlLexer.CONDITION ->
          Kind.CONTRACT;
      case SmlLexer.STRAY -> Kind.ERROR;
      default -> isReservedWord(type) ? Kind.KEYWORD : Kind.SYMBOL;
    };
  }

  static boolean isReservedWord(int type) {
    return type >= SmlLexer.ABSTYPE && type <= SmlLexer.WITHTYPE;
  }
}
