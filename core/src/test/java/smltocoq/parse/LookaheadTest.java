package smltocoq.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.atn.DecisionInfo;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.junit.jupiter.api.Test;
import smltocoq.parse.antlr.SmlParser;
import smltocoq.source.Source;

/** A choice that looks to the end of a phrase makes parsing quadratic, with no other sign. */
class LookaheadTest {
  private static final int FEW_TOKENS = 4;
  private static final String LONG_PHRASES =
      """
      val x = f a b + c * d :: e : int list list * t * t -> t -> t
      fun f (a :: b :: c) d e : t t t t t = case a of A => (case b of B => 1 | C => 2 + 3 + 4)
            | D => fn E => if a then b andalso c orelse d : t t t else e handle F => 1 | G => g a b c d
      fun f _ = (case a of A => 1) | f a b c = raise a andalso b handle E => a b c d e
      val f = fn a => case a of A => a b c d | B => a b c d : t * t * t | C => a b c d
      val ('a, 'b, 'c) (a, b, c, d) = x and rec (a : t t t as b :: c :: d) = y
      datatype ('a, 'b, 'c) t = A of t t t t | B and u = C datatype t = datatype u
      open A B C D E infix a b c d e
      structure A = F (G (H (B))) : S where type t = t t t t and type u = t t t and B = C :> S : T
      structure A = F (val x = a b c d) and B = let open A in F (struct open A B C D end) end
      signature S = sig include A B C D E include S where type t = t t t t t sharing A = B = C end
      """;

  @Test
  void settlesEveryChoiceWithAFewTokens() {
    Tokens tokens = Tokens.of(new Source("t", LONG_PHRASES));
    SmlParser parser = new SmlParser(new CommonTokenStream(new ListTokenSource(tokens.code())));
    parser.setProfile(true);
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.program();
    assertThat(parser.getNumberOfSyntaxErrors()).isZero();
    assertThat(parser.getParseInfo().getDecisionInfo())
        .filteredOn(choice -> choice.SLL_MaxLook > FEW_TOKENS)
        .extracting(choice -> describe(parser, choice))
        .isEmpty();
  }

  private static String describe(SmlParser parser, DecisionInfo choice) {
    int rule = parser.getATN().getDecisionState(choice.decision).ruleIndex;
    return parser.getRuleNames()[rule]
        + " at line "
        + parser.getTokenStream().get(choice.SLL_MaxLookEvent.startIndex).getLine()
        + " looks at "
        + choice.SLL_MaxLook;
  }
}
