package smltocoq.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import smltocoq.parse.antlr.SmlLexer;

/**
 * Gives contracts and laws their own tokens. {@code (!! r)} is valid SML, so these brackets are a
 * contract only if they also hold an arrow or a condition.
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

  /** Whether the tokens of a comment are meant as a contract or a law, and not as prose. */
  static boolean isContract(List<CommonToken> inside) {
    ContractTokens all = new ContractTokens(inside);
    return (all.is(0, "LAW")
            && inside.size() > 1
            && inside.stream().anyMatch(token -> token.getType() == SmlLexer.SEMICOLON))
        || IntStream.range(0, inside.size()).anyMatch(all::isCondition)
        || (inside.stream().anyMatch(token -> token.getText().equals("==>"))
            && inside.stream().anyMatch(token -> token.getType() == SmlLexer.SEMICOLON));
  }

  /** An open bracket, by its place in the output. */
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
      } else if (token.getType() == SmlLexer.CONTRACT_OPEN) {
        open.push(new Bracket(marked.size() - 1, true));
      } else if (token.getType() == SmlLexer.RPAREN) {
        open.poll();
      } else if (inner != null && closes(inner, i)) {
        open.pop();
        if (token.getType() != SmlLexer.CONTRACT_CLOSE) {
          token.setType(SmlLexer.CONTRACT_CLOSE);
          token.setStopIndex(tokens.get(++i).getStopIndex());
        } else if (inner.hasBangs && !inner.isContract) {
          begin(inner, false);
        }
        if (is(i + 1, "and") && marked.get(inner.index).getType() == SmlLexer.CONTRACT_OPEN) {
          // The grammar takes a contract after "and" only, to spare it unbounded lookahead.
          marked.add(inner.index, tokens.get(++i));
        }
      } else if (inner != null && inner.hasBangs) {
        markInside(inner, i);
      }
      i++;
    }
  }

  private boolean closes(Bracket bracket, int i) {
    return tokens.get(i).getType() == SmlLexer.CONTRACT_CLOSE
        || (bracket.isContract && is(i, "!!") && is(i + 1, ")"));
  }

  private void markInside(Bracket bracket, int i) {
    boolean condition = isCondition(i);
    if (!condition && (bracket.isContract || !is(i, "==>"))) {
      return;
    }
    tokens.get(i).setType(condition ? SmlLexer.CONDITION : SmlLexer.YIELDS);
    if (!bracket.isContract) {
      begin(bracket, !condition);
    }
  }

  /** With an arrow, it is a contract even if its function is called {@code LAW}. */
  private void begin(Bracket bracket, boolean hasArrow) {
    bracket.isContract = true;
    CommonToken start = (CommonToken) marked.get(bracket.index);
    if (start.getType() == SmlLexer.LPAREN) {
      start.setType(SmlLexer.CONTRACT_OPEN);
      start.setStopIndex(marked.remove(bracket.index + 1).getStopIndex());
    }
    CommonToken first = (CommonToken) marked.get(bracket.index + 1);
    if (!hasArrow && first.getText().equals("LAW")) {
      start.setType(SmlLexer.LAW_OPEN);
      first.setType(SmlLexer.LAW);
    }
  }

  private boolean isCondition(int i) {
    return CONDITIONS.contains(tokens.get(i).getText()) && is(i + 1, ":");
  }

  private boolean is(int index, String text) {
    return index < tokens.size() && tokens.get(index).getText().equals(text);
  }
}
