package smltocoq.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import smltocoq.parse.antlr.SmlLexer;
import smltocoq.source.Source;
import smltocoq.source.Span;

/** The tokens of a text, ending in an end-of-file token, and its comments. */
record Tokens(List<Token> code, List<Span> comments) {
  static Tokens of(Source source) {
    List<CommonToken> code = new ArrayList<>();
    List<Span> comments = new ArrayList<>();
    for (CommonToken token : scan(source.text())) {
      if (token.getType() == SmlLexer.COMMENT) {
        comments.add(span(source, token));
      } else {
        code.add(token);
      }
    }
    return new Tokens(ContractTokens.mark(Extensions.joinSpacedNames(code)), comments);
  }

  /** All tokens in order, each comment as one unless it holds a contract or a law. */
  static List<CommonToken> scan(String text) {
    List<CommonToken> tokens = lex(text);
    if (!text.contains("!!*)")) {
      return tokens;
    }
    return tokens.stream()
        .flatMap(
            token ->
                (token.getType() == SmlLexer.COMMENT
                        ? ContractComments.tokensOf(token)
                        : List.of(token))
                    .stream())
        .toList();
  }

  /** The tokens as any compiler sees them. */
  static List<CommonToken> lex(String text) {
    SmlLexer lexer = new SmlLexer(CharStreams.fromString(withoutSurrogates(text)));
    List<CommonToken> tokens = new ArrayList<>();
    CommonToken token;
    do {
      token = (CommonToken) lexer.nextToken();
      if (token.getType() == SmlLexer.COMMENT) {
        finishComment(lexer, token);
      }
      tokens.add(token);
    } while (token.getType() != Token.EOF);
    return tokens;
  }

  static Span span(Source source, Token token) {
    return new Span(source, token.getStartIndex(), token.getStopIndex() + 1);
  }

  private static void finishComment(SmlLexer lexer, CommonToken comment) {
    while (lexer._mode == SmlLexer.IN_COMMENT) {
      Token piece = lexer.nextToken();
      if (piece.getType() == Token.EOF) {
        comment.setType(SmlLexer.UNCLOSED_COMMENT);
        return;
      }
      comment.setStopIndex(piece.getStopIndex());
    }
  }

  /** ANTLR counts code points and spans count chars; without surrogates the two agree. */
  private static String withoutSurrogates(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isSurrogate(chars[i])) {
        chars[i] = '\uFFFD';
      }
    }
    return new String(chars);
  }
}
