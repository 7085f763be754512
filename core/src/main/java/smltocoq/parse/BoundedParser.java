package smltocoq.parse;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import smltocoq.parse.antlr.SmlParser;
import smltocoq.source.Dialect;
import smltocoq.source.Source;
import smltocoq.source.SourceError;

/** The generated parser, stopped at the token where a phrase becomes absurdly deep or wide. */
final class BoundedParser extends SmlParser {
  private Source source;
  private int depth;

  BoundedParser(Source source, TokenStream stream) {
    super(stream);
    this.source = source;
  }

  @Override
  public void enterRule(ParserRuleContext context, int state, int rule) {
    if (nests(rule) && ++depth > SyntaxLimits.NESTING) {
      throw exceeded("this is nested too deeply", SyntaxLimits.NESTING, "levels");
    }
    ParserRuleContext phrase = context.getParent();
    if (phrase != null && phrase.getChildCount() > SyntaxLimits.WIDTH && !mayBeAnyLength(phrase)) {
      throw exceeded(
          "this phrase is too long",
          SyntaxLimits.WIDTH,
          "operands, clauses and separators in a row");
    }
    super.enterRule(context, state, rule);
  }

  @Override
  public void exitRule() {
    if (nests(getContext().getRuleIndex())) {
      depth--;
    }
    super.exitRule();
  }

  void readIn(Dialect dialect) {
    source = source.in(dialect);
  }

  /**
   * Where a signature ends a binding, the Definition reads {@code and S = T} after {@code where
   * type} as the next binding, and SML/NJ as one more realisation.
   */
  @Override
  protected boolean definesStructure() {
    if (!isStructureName(_input.LA(2))
        || _input.LA(3) != EQUALS
        || !isStructureName(_input.LA(4))
        || _input.LA(5) == LPAREN) {
      return false;
    }
    ParserRuleContext owner = getContext().getParent().getParent();
    boolean mayBeBinding =
        getContext().getStart().getType() == TYPE
            && _input.LA(2) == NAME
            && (owner instanceof SigBindContext || owner.getParent() instanceof StrExpContext);
    return !mayBeBinding || source.dialect() == Dialect.SMLNJ;
  }

  private static boolean isStructureName(int type) {
    return type == NAME || type == LONG_ID;
  }

  private SourceError exceeded(String what, int limit, String unit) {
    return SyntaxLimits.exceeded(Tokens.span(source, getCurrentToken()), what, limit, unit);
  }

  private static boolean nests(int rule) {
    return switch (rule) {
      case RULE_exp, RULE_pat, RULE_ty, RULE_dec, RULE_strExp, RULE_sigExp -> true;
      default -> false;
    };
  }

  /** Real programs have long tables and long structures. */
  private static boolean mayBeAnyLength(ParserRuleContext phrase) {
    return phrase instanceof ListExpContext
        || phrase instanceof VectorExpContext
        || phrase instanceof DecsContext;
  }
}
