package smltocoq.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import smltocoq.source.Source;
import smltocoq.source.Span;
import smltocoq.syntax.Dec;
import smltocoq.syntax.Exp;
import smltocoq.syntax.Literal;
import smltocoq.syntax.TopDec;

class ParserTest {
  static Stream<Arguments> constants() {
    return Stream.of(
        Arguments.of("~0x1F", new Literal.Int(BigInteger.valueOf(-31))),
        Arguments.of("007", new Literal.Int(BigInteger.valueOf(7))),
        Arguments.of("1" + "0".repeat(30), new Literal.Int(BigInteger.TEN.pow(30))),
        Arguments.of("0w12", new Literal.Word(BigInteger.valueOf(12))),
        Arguments.of("0wxff", new Literal.Word(BigInteger.valueOf(255))),
        Arguments.of("~1.5e~2", new Literal.Real(-0.015)),
        Arguments.of("3E2", new Literal.Real(300)),
        Arguments.of("#\"\\\"\"", new Literal.Char('"')),
        Arguments.of("\"\\a\\t\\\\\\^A\\065\\u0042\"", new Literal.Str("\007\t\\\001AB")),
        Arguments.of("\"one \\\n   \\line\"", new Literal.Str("one line")),
        Arguments.of("\"(* no comment\"", new Literal.Str("(* no comment")),
        Arguments.of("\"é😀\"", new Literal.Str("\303\251\360\237\230\200")));
  }

  @ParameterizedTest
  @MethodSource
  void constants(String text, Literal value) {
    Exp exp = Parser.expression(new Source("t", text), Fixities.initial());
    assertThat(((Exp.Constant) exp).value()).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "val 'a rec f = fn (x : 'a) => x and g = fn {a, b = _, c : int as 1, ...} => a",
        "fun ('a, 'b) op f [] () {} : unit = (a; b; let val x = 1; in x; x end)",
        "datatype 'a t = op A of 'a u | B and v = C withtype 'a u = {1 : 'a, x : (int, v) p}",
        "datatype t = datatype A.B.t",
        "abstype t = T withtype u = t with val x = T end",
        "exception A and B of int and C = op S.D",
        "val x = f (g (let fun e 0 = true | e n = false in 7 end))",
        "val x = case a of 1 => 1 | 2 => (fn 1 => let fun e 0 = 1 | e n = 2 in 7 end | _ => 0)",
        "open A B.C",
        "structure A : S = F (B) :> T and B = let val x = 1 in G (type t = int) end",
        "functor F (X : S) :> T where type t = X.t and type 'a u = 'a = X and G (val x : t) = H ()",
        "signature S = sig eqtype t type u = t and v datatype w = W datatype x = datatype w;"
            + " exception E of t structure A : T and B : T include U V include sig end"
            + " sharing type t = A.t = B.t sharing A = B val + : t and b : t end",
        "(*!! f x ==> y; ENSURES: y (* nested *); !!*) fun f x = x (*!! g x ==> y; !!*) and g x = x",
        "(*!! LAW l (x, y) z; REQUIRES: x; ENSURES: y = z; !!*)",
        "(!! LAW x ==> y; ENSURES: y; !!) fun LAW x = x",
        "signature S = sig val b : bool (!! LAW l; ENSURES: b !!) end",
        "(!! f (x, y) z ==> (a, b); REQUIRES: x; ENSURES: a; DECREASES: z; !!) fun f p z = p",
      })
  void takesAsOneDeclaration(String text) {
    assertThat(parse(text)).extracting(dec -> dec.span().text()).containsExactly(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(*!! f x ==> y; ENSURES: y; *)",
        "(*!! LAW l x; ENSURES: x; !! *)",
        "(*!! important !!*)",
        "(*!!*)",
        "(*!!!! a ==> b; !!!!*)",
        "(* (*!! LAW l x; ENSURES: x; !!*) *)"
      })
  void leavesAsAComment(String text) {
    assertThat(parse(text + " val x = 1"))
        .singleElement()
        .satisfies(
            dec ->
                assertThat(dec.comments())
                    .extracting(comment -> comment.text())
                    .containsExactly(text));
  }

  @Test
  void aLawNeedsNoSemicolonBesideAnExpression() {
    assertThat(parse("(*!! LAW a; ENSURES: true; !!*) 1 + 1 (*!! LAW b; ENSURES: true; !!*);"))
        .hasSize(3);
  }

  @Test
  void highlightsInsideCommentBrackets() {
    assertThat(Lexeme.scan("(*!! LAW l; ENSURES: 1 !!*)"))
        .extracting(lexeme -> lexeme.kind().name())
        .containsExactly(
            "CONTRACT",
            "CONTRACT",
            "IDENTIFIER",
            "SYMBOL",
            "CONTRACT",
            "SYMBOL",
            "NUMBER",
            "CONTRACT");
  }

  @Test
  void bindsAnExpressionToIt() {
    List<TopDec> decs = parse(";; val x = 1 val y = 2; x + y;; f x");
    assertThat(decs).extracting(TopDec::endsUnit).containsExactly(false, true, true, true);
    assertThat(decs).extracting(TopDec::isExpression).containsExactly(false, false, true, true);
    assertThat(decs.get(2).dec()).isInstanceOf(Dec.Val.class);
    assertThat(parse("(* nothing *) ;")).isEmpty();
  }

  @Test
  void keepsEachCommentWithItsDeclaration() {
    assertThat(parse("(*a*) val x = (*b*) 1 (*c*)\n(*d*)\nval y = 2\n(*e*)"))
        .extracting(dec -> dec.comments().stream().map(Span::text).toList())
        .containsExactly(List.of("(*a*)", "(*b*)", "(*c*)"), List.of("(*d*)", "(*e*)"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fun f x =",
        "fun f 0 = 1 |",
        "let val x = 1;",
        "(1;",
        "if a then b",
        "structure S = struct val x = 1;",
        "val x = 1 (* ;",
        "val s = \"gap \\\n",
        "(!! f x ==> y;",
        "(*!! LAW l x;",
        "(*!! f x ==> y; ENSURES: y; !!*)",
        "(!! f x ==> y; ENSURES: y; !!)",
        "(!! f x ==> y; ENSURES: y; !!);",
      })
  void waitsForMoreOf(String text) {
    assertThat(Parser.isComplete(text)).isFalse();
    assertThat(Parser.endsWithSemicolon(text)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"val x = 1", "val x = )", "val s = \";\"", "1 (* ; *)"})
  void needsOnlyASemicolonAfter(String text) {
    assertThat(Parser.isComplete(text)).isTrue();
    assertThat(Parser.endsWithSemicolon(text)).isFalse();
    assertThat(Parser.endsWithSemicolon(text + "; (* done *)")).isTrue();
  }

  @Test
  void scansIllFormedTextForHighlighting() {
    String text = "(!! f ==> !!) fn 'a 1 + § \"s\" (* open";
    assertThat(Lexeme.scan(text))
        .extracting(lexeme -> lexeme.kind() + " " + text.substring(lexeme.start(), lexeme.end()))
        .containsExactly(
            "CONTRACT (!!",
            "IDENTIFIER f",
            "CONTRACT ==>",
            "CONTRACT !!)",
            "KEYWORD fn",
            "TYPE_VARIABLE 'a",
            "NUMBER 1",
            "SYMBOL +",
            "ERROR §",
            "STRING \"s\"",
            "COMMENT (* open");
  }

  private static List<TopDec> parse(String text) {
    return Parser.parse(new Source("t", text), Fixities.initial()).decs();
  }
}
