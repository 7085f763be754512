package smltocoq.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import smltocoq.parse.antlr.SmlLexer;

/** Opens up the comments {@code (*!! ... !!*)} that hold a contract or a law. */
final class ContractComments {
  private static final String OPEN = "(*!!";
  private static final String CLOSE = "!!*)";

  private ContractComments() {}

  /** The tokens between the comment's brackets, with those; or else the comment itself. */
  static List<CommonToken> tokensOf(CommonToken comment) {
    String text = comment.getText();
    // A row of bangs is a banner.
    if (text.length() < OPEN.length() + CLOSE.length()
        || !text.startsWith(OPEN)
        || !text.endsWith(CLOSE)
        || text.charAt(OPEN.length()) == '!') {
      return List.of(comment);
    }
    List<CommonToken> inside =
        Tokens.lex(text.substring(OPEN.length(), text.length() - CLOSE.length()));
    inside.remove(inside.size() - 1);
    if (!ContractTokens.isContract(
        inside.stream().filter(token -> token.getType() != SmlLexer.COMMENT).toList())) {
      return List.of(comment);
    }
    int start = comment.getStartIndex();
    List<CommonToken> tokens = new ArrayList<>();
    tokens.add(token(SmlLexer.CONTRACT_OPEN, OPEN, start));
    for (CommonToken token : inside) {
      tokens.add(
          token(token.getType(), token.getText(), start + OPEN.length() + token.getStartIndex()));
    }
    tokens.add(token(SmlLexer.CONTRACT_CLOSE, CLOSE, start + text.length() - CLOSE.length()));
    return tokens;
  }

  private static CommonToken token(int type, String text, int start) {
    CommonToken token = new CommonToken(type, text);
    token.setStartIndex(start);
    token.setStopIndex(start + text.length() - 1);
    return token;
  }
}
