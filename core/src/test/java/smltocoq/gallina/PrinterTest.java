package smltocoq.gallina;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import smltocoq.session.LiveCoq;
import smltocoq.source.Source;
import smltocoq.source.Span;

class PrinterTest {
  private static final Term A = Term.ref("a");
  private static final Term B = Term.ref("b");
  private static final List<Operator> ARITHMETIC =
      List.of(Operator.PLUS, Operator.MINUS, Operator.TIMES);

  static Stream<Arguments> terms() {
    Term sum = Term.infix(A, Operator.PLUS, B);
    Term cons = Term.infix(A, Operator.CONS, B);
    return Stream.of(
        Arguments.of(Term.infix(sum, Operator.MINUS, sum), "a + b - (a + b)"),
        Arguments.of(Term.infix(sum, Operator.TIMES, Term.app("f", A)), "(a + b) * f a"),
        Arguments.of(Term.infix(cons, Operator.CONS, cons), "(a :: b) :: a :: b"),
        Arguments.of(Term.equal(Term.equal(A, B), A), "(a = b) = a"),
        Arguments.of(Term.app("f", Term.integer(-1), Term.app("g", A)), "f (-1) (g a)"),
        Arguments.of(Term.app(Term.fun("x", A), B), "(fun x => a) b"),
        Arguments.of(Term.arrow(Term.arrow(A, B), Term.arrow(A, B)), "(a -> b) -> a -> b"),
        Arguments.of(Term.product(List.of(Term.product(List.of(A, B)), A)), "(a * b) * a"),
        Arguments.of(Term.let(Term.tuple(A, B), A, B), "let '(a, b) := a in b"),
        Arguments.of(
            new Term.LetPattern("let*", Binder.pattern(Term.tuple(A, B)), A, B),
            "let* '(a, b) := a in b"),
        Arguments.of(new Term.Text("say \"hi\""), "\"say \"\"hi\"\"\""),
        Arguments.of(new Term.Text("a\n\u00ff"), "\"a\\n\\255\"%esc"),
        Arguments.of(new Term.Char(10), "\"010\"%char"),
        Arguments.of(new Term.Real(0.1), "0.1%float"),
        Arguments.of(new Term.Real(-0.0), "(-0.0)%float"));
  }

  @ParameterizedTest
  @MethodSource("terms")
  void printsWithTheFewestParentheses(Term term, String text) {
    assertThat(Printer.text(term)).isEqualTo(text);
  }

  @Test
  void coqReadsLongExpressionsAsTheyWereBuilt() {
    Random random = new Random(1);
    List<Sentence> sentences = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      Valued tree = arithmetic(random, 6);
      Term claim = Term.equal(tree.term(), Term.integer(tree.value()));
      sentences.add(new Sentence.Definition("d" + i, List.of(), claim, Term.ref("eq_refl")));
    }
    String text = Printer.text(sentences, true);
    assertThat(text.lines()).allMatch(line -> line.length() <= Printer.WIDTH);
    LiveCoq.assertAccepts("From SmlToCoq Require Import Sml.\n" + text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*) Axiom a : False. (*",
        "an odd \" quote",
        "(* (*)",
        "\"*)\"",
        "*",
        "* ",
        "* )",
        ") a\n * (",
        "\n *) \" (*"
      })
  void noCommentEndsEarlyOrSwallowsWhatFollows(String comment) {
    String text =
        Printer.text(
            List.of(new Sentence.Comment(comment), Sentence.definition("t", Term.ref("tt"))), true);
    LiveCoq.assertAccepts(text + "\nCheck t. Fail Check a.");
  }

  @Test
  void aDocumentationCommentStaysOne() {
    assertThat(Printer.text(new Sentence.Comment("* Sorts. "))).isEqualTo("(** Sorts. *)");
  }

  @Test
  void aFunctionOpensBesideItsDefinitionOnlyIfItsHeadFits() {
    Term body = Term.app("g".repeat(60), A);
    Term function = Term.app("recursive", Term.fun("argument", body));
    assertThat(Printer.text(Sentence.definition("f", function)).lines())
        .containsExactly(
            "Definition f := recursive (fun argument =>", "  " + Printer.text(body) + ").");
    assertThat(Printer.text(Sentence.definition("f".repeat(45), function)).lines().skip(1))
        .containsExactly("  recursive (fun argument =>", "    " + Printer.text(body) + ").");
  }

  @Test
  void derivedSentencesFoldAwayButReachCoq() {
    List<Sentence> module =
        List.of(
            Sentence.module(
                "M", List.of(Sentence.definition("a", B), Sentence.definition("b", A).derived())));
    assertThat(Printer.text(module, false)).isEqualTo("Module M. Definition a := b. End M.");
    assertThat(Printer.pieces(module, true))
        .map(Printed::text)
        .containsExactly("Module M.", "Definition a := b.", "Definition b := a.", "End M.");
  }

  @Test
  void segmentsMakeUpTheTextAndKnowTheirOrigins() {
    Span span = new Span(new Source("test.sml", "val n = 1"), 8, 9);
    List<Sentence> sentences = List.of(Sentence.definition("n", Term.integer(1).from(span)));
    List<Segment> segments = Printer.segments(sentences, true);
    assertThat(segments.stream().map(Segment::text).collect(Collectors.joining()))
        .isEqualTo(Printer.text(sentences, true));
    assertThat(segments)
        .contains(
            new Segment("n", Segment.Style.DEFINED, List.of()),
            new Segment("1", Segment.Style.NUMBER, List.of(span)));
  }

  @Test
  void aLongChainNeedsNoDeepStack() {
    Term chain = Term.join(Operator.CONS, Collections.nCopies(100_000, A));
    assertThat(Printer.text(chain).chars().filter(c -> c == 'a').count()).isEqualTo(100_000);
  }

  private record Valued(Term term, BigInteger value) {}

  private static Valued arithmetic(Random random, int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      BigInteger value = BigInteger.valueOf(random.nextInt(7) - 3L);
      return new Valued(Term.integer(value), value);
    }
    Valued left = arithmetic(random, depth - 1);
    int choice = random.nextInt(ARITHMETIC.size() + 1);
    if (choice == ARITHMETIC.size()) {
      return new Valued(new Term.Prefix(Operator.NEGATE, left.term()), left.value().negate());
    }
    Valued right = arithmetic(random, depth - 1);
    List<BinaryOperator<BigInteger>> meanings =
        List.of(BigInteger::add, BigInteger::subtract, BigInteger::multiply);
    return new Valued(
        Term.infix(left.term(), ARITHMETIC.get(choice), right.term()),
        meanings.get(choice).apply(left.value(), right.value()));
  }
}
