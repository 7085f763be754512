package smltocoq.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import smltocoq.parse.antlr.SmlLexer;

/**
 * Gives contracts their own tokens. {@code (!! r)} is valid SML, so these brackets are a contract
 * only if they also hold an arrow or a condition.
 */
final class ContractTokens {
  private static final Set<String> CONDITIONS = Set.of("REQUIRES", "ENSURES", "DECREASES");

  private final List<CommonToken> tokens;
  private final List<Token> marked = new ArrayList<>();

  private ContractTokens(List<CommonToken> tokens) {
    this.tokens = tokens;
  }

  static List<Token> mark(List<CommonToken> tokens) {
    ContractTokens marker = new ContractTokens(tokens);
    marker.markAll();
    return marker.marked;
  }

  /** An open parenthesis, by its place in the output. */
  private static final class Bracket {
    private final int index;
    private final boolean hasBangs;
    private boolean isContract;

    Bracket(int index, boolean hasBangs) {
      this.index = index;
      this.hasBangs = hasBangs;
    }
  }

  private void markAll() {
    Deque<Bracket> open = new ArrayDeque<>();
    int i = 0;
    while (i < tokens.size()) {
      CommonToken token = tokens.get(i);
      Bracket inner = open.peek();
      marked.add(token);
      if (token.getType() == SmlLexer.LPAREN) {
        open.push(new Bracket(marked.size() - 1, is(i + 1, "!!")));
      } else if (token.getType() == SmlLexer.RPAREN) {
        open.poll();
      } else if (inner != null && inner.isContract && is(i, "!!") && is(i + 1, ")")) {
        open.pop();
        token.setType(SmlLexer.CONTRACT_CLOSE);
        token.setStopIndex(tokens.get(++i).getStopIndex());
        if (is(i + 1, "and")) {
          // The grammar takes a contract after "and" only, to spare it unbounded lookahead.
          marked.add(inner.index, tokens.get(++i));
        }
      } else if (inner != null && inner.hasBangs) {
        markInside(inner, i);
      }
      i++;
    }
  }

  private void markInside(Bracket bracket, int i) {
    boolean condition = CONDITIONS.contains(tokens.get(i).getText()) && is(i + 1, ":");
    if (!condition && (bracket.isContract || !is(i, "==>"))) {
      return;
    }
    tokens.get(i).setType(condition ? SmlLexer.CONDITION : SmlLexer.YIELDS);
    if (!bracket.isContract) {
      bracket.isContract = true;
      CommonToken start = (CommonToken) marked.get(bracket.index);
      start.setType(SmlLexer.CONTRACT_OPEN);
      start.setStopIndex(marked.remove(bracket.index + 1).getStopIndex());
    }
  }

  private boolean is(int index, String text) {
    return index < tokens.size() && tokens.get(index).getText().equals(text);
  }
}
