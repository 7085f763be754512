package smltocoq.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import smltocoq.parse.antlr.SmlLexer;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Dialect;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.FunctorBind;

/** The errors for SML/NJ's syntax: what needs its dialect, and higher-order functors. */
final class Extensions {

  private Extensions() {}

  /** Rejects a phrase of SML/NJ's in a text of the standard dialect. */
  static void require(Span phrase, String what) {
    if (phrase.source().dialect() != Dialect.SMLNJ) {
      throw new SourceError(
          Cause.SYNTAX,
          phrase,
          what + " is SML/NJ's extension of Standard ML",
          Dialect.SMLNJ.hint());
    }
  }

  /**
   * Makes one token of {@code List. map}, which SML/NJ reads as {@code List.map}. A text that ends
   * in a full stop is left as it is, being Coq or prose.
   */
  static List<CommonToken> joinSpacedNames(List<CommonToken> tokens) {
    if (tokens.size() < 2 || isDot(tokens.get(tokens.size() - 2))) {
      return tokens;
    }
    List<CommonToken> joined = new ArrayList<>(tokens.size());
    for (CommonToken token : tokens) {
      int last = joined.size() - 1;
      if (last > 0
          && isDot(joined.get(last))
          && isQualifier(joined.get(last - 1))
          && isName(token)) {
        joined.remove(last);
        CommonToken whole = joined.get(last - 1);
        whole.setText(whole.getText() + "." + token.getText());
        whole.setType(SmlLexer.LONG_ID);
        whole.setStopIndex(token.getStopIndex());
      } else {
        joined.add(token);
      }
    }
    return joined;
  }

  /** Rejects a name that {@link #joinSpacedNames} made, in a text of the standard dialect. */
  static void checkSpacing(Span name, Token token) {
    if (name.end() - name.start() > token.getText().length()) {
      require(name, "a space beside the dot of a qualified name");
    }
  }

  private static boolean isDot(Token token) {
    return token.getType() == SmlLexer.STRAY && token.getText().equals(".");
  }

  private static boolean isQualifier(Token token) {
    return (token.getType() == SmlLexer.NAME || token.getType() == SmlLexer.LONG_ID)
        && token.getText().matches("[A-Z][\\w'.]*");
  }

  private static boolean isName(Token token) {
    return switch (token.getType()) {
      case SmlLexer.NAME, SmlLexer.LONG_ID, SmlLexer.SYMBOL, SmlLexer.STAR -> true;
      default -> false;
    };
  }

  /** The error for a higher-order functor, if the token at which parsing stopped is part of one. */
  static @Nullable SourceError higherOrder(
      Source source, List<Token> tokens, Token found, boolean inSignature) {
    int at = found.getTokenIndex();
    for (int i = at; i >= 0 && type(tokens, i) != SmlLexer.SEMICOLON; i--) {
      if (tokens.get(i).getText().equals("funsig")
          && type(tokens, i + 1) == SmlLexer.NAME
          && type(tokens, i + 2) == SmlLexer.LPAREN) {
        return unsupported(source, tokens.get(i), "`funsig` declares the signature of a functor");
      }
    }
    int type = found.getType();
    if (type == SmlLexer.FUNCTOR && inSignature && type(tokens, at + 1) == SmlLexer.NAME) {
      return unsupported(source, found, "a signature or a parameter cannot specify a functor");
    }
    if (type == SmlLexer.LPAREN && followsArgument(tokens, at)) {
      return unsupported(source, found, "a functor takes one argument, in one pair of parentheses");
    }
    boolean named =
        type(tokens, at + 1) == SmlLexer.NAME || type(tokens, at + 1) == SmlLexer.LONG_ID;
    return type(tokens, at - 2) == SmlLexer.FUNCTOR
            && named
            && (type == SmlLexer.EQUALS || type == SmlLexer.COLON || type == SmlLexer.SEAL)
        ? unsupported(
            source, found, "a functor needs a parameter, as in `functor F (X : S) = G (X)`")
        : null;
  }

  /** Whether {@code F (...)} ends just before a place. */
  private static boolean followsArgument(List<Token> tokens, int place) {
    int depth = 0;
    int i = place;
    do {
      int type = type(tokens, --i);
      depth += type == SmlLexer.RPAREN ? 1 : type == SmlLexer.LPAREN ? -1 : 0;
    } while (depth > 0 && i > 0);
    return i < place - 1
        && type(tokens, i - 1) == SmlLexer.NAME
        && (type(tokens, i - 2) == SmlLexer.FUNCTOR || type(tokens, i - 2) == SmlLexer.EQUALS);
  }

  private static int type(List<Token> tokens, int index) {
    return index < 0 || index >= tokens.size() ? Token.EOF : tokens.get(index).getType();
  }

  private static SourceError unsupported(Source source, Token token, String message) {
    return new SourceError(
        Cause.SYNTAX, Tokens.span(source, token), message, FunctorBind.HIGHER_ORDER_HINT);
  }
}
