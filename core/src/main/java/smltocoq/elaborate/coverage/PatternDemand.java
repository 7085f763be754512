package smltocoq.elaborate.coverage;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import smltocoq.syntax.Literal;
import smltocoq.typed.Exp;
import smltocoq.typed.Field;
import smltocoq.typed.Pat;
import smltocoq.types.Ref;
import smltocoq.types.Status;
import smltocoq.types.Type;

/**
 * What a pattern asks of one place: that it has this head, and then the inner questions.
 *
 * @param alternatives every head that the place can have; endless for most constants
 */
record PatternDemand(
    ValuePart place,
    ValuePart.Head head,
    Supplier<Stream<ValuePart.Head>> alternatives,
    List<PatternDemand> inner) {
  private static final int CHARACTERS = 256;

  /** The questions that patterns ask of the components of a tuple. */
  static List<PatternDemand> ofAll(List<Pat> pats, ValuePart tuple) {
    List<PatternDemand> questions = new ArrayList<>();
    tuple.knowAllFields();
    for (int i = 0; i < pats.size(); i++) {
      questions.addAll(pats.get(i).accept(new Asker(tuple.field(Integer.toString(i + 1)))));
    }
    return questions;
  }

  private record Asker(ValuePart place) implements Pat.Visitor<List<PatternDemand>> {
    @Override
    public List<PatternDemand> visitWildcard(Pat.Wildcard pat) {
      return List.of();
    }

    @Override
    public List<PatternDemand> visitVar(Pat.Var pat) {
      return List.of();
    }

    @Override
    public List<PatternDemand> visitConstant(Pat.Constant pat) {
      ValuePart.Head head = new ValuePart.Head(pat.value(), pat.span().text(), false);
      return List.of(new PatternDemand(place, head, () -> constantsLike(pat.value()), List.of()));
    }

    @Override
    public List<PatternDemand> visitCon(Pat.Con pat) {
      Pat argument = pat.argument();
      return constructed(
          pat.constructor(),
          inside -> argument == null ? List.of() : argument.accept(new Asker(inside)));
    }

    @Override
    public List<PatternDemand> visitInfix(Pat.Infix pat) {
      return constructed(
          pat.constructor(), inside -> ofAll(List.of(pat.left(), pat.right()), inside));
    }

    private List<PatternDemand> constructed(
        Exp.Var constructor, Function<ValuePart, List<PatternDemand>> inner) {
      ValuePart.Head head;
      Supplier<Stream<ValuePart.Head>> alternatives;
      if (constructor.status() instanceof Status.Constructor status) {
        head = ValuePart.Head.constructor(status.name(), status.hasArgument());
        alternatives =
            () ->
                status.family().stream()
                    .map(each -> ValuePart.Head.constructor(each.name(), each.hasArgument()));
      } else {
        Ref ref = constructor.ref();
        head = new ValuePart.Head(ref, ref.name(), constructor.type().head() instanceof Type.Arrow);
        alternatives = () -> Stream.of(new ValuePart.Head("another exception", "_", false));
      }
      return List.of(
          new PatternDemand(place, head, alternatives, inner.apply(place.argument(head))));
    }

    @Override
    public List<PatternDemand> visitRecordPat(Pat.RecordPat pat) {
      if (!pat.flexible()) {
        place.knowAllFields();
      }
      List<PatternDemand> questions = new ArrayList<>();
      for (Field<Pat> field : pat.written()) {
        questions.addAll(field.value().accept(new Asker(place.field(field.label()))));
      }
      return questions;
    }

    @Override
    public List<PatternDemand> visitTuple(Pat.Tuple pat) {
      return ofAll(pat.items(), place);
    }

    @Override
    public List<PatternDemand> visitListPat(Pat.ListPat pat) {
      Supplier<Stream<ValuePart.Head>> alternatives =
          () -> Stream.of(ValuePart.Head.NIL, ValuePart.Head.CONS);
      List<PatternDemand> outermost = new ArrayList<>();
      List<PatternDemand> current = outermost;
      ValuePart rest = place;
      for (Pat item : pat.items()) {
        ValuePart cell = rest.argument(ValuePart.Head.CONS);
        List<PatternDemand> inner = ofAll(List.of(item), cell);
        current.add(new PatternDemand(rest, ValuePart.Head.CONS, alternatives, inner));
        current = inner;
        rest = cell.field("2");
      }
      current.add(new PatternDemand(rest, ValuePart.Head.NIL, alternatives, List.of()));
      return outermost;
    }

    @Override
    public List<PatternDemand> visitTyped(Pat.Typed pat) {
      return pat.pat().accept(this);
    }

    @Override
    public List<PatternDemand> visitLayered(Pat.Layered pat) {
      return pat.pat().accept(this);
    }

    @Override
    public List<PatternDemand> visitOr(Pat.Or pat) {
      throw new IllegalArgumentException("each alternative is a row of its own");
    }
  }

  private static Stream<ValuePart.Head> constantsLike(Literal literal) {
    Stream<Integer> naturals = Stream.iterate(0, n -> n + 1);
    if (literal instanceof Literal.Char) {
      return naturals.limit(CHARACTERS).map(n -> character((char) (('a' + n) % CHARACTERS)));
    }
    if (literal instanceof Literal.Str) {
      return naturals
          .map("a"::repeat)
          .map(text -> new ValuePart.Head(new Literal.Str(text), '"' + text + '"', false));
    }
    return naturals
        .map(BigInteger::valueOf)
        .map(
            n ->
                literal instanceof Literal.Word
                    ? new ValuePart.Head(new Literal.Word(n), "0w" + n, false)
                    : new ValuePart.Head(new Literal.Int(n), n.toString(), false));
  }

  private static ValuePart.Head character(char c) {
    String text =
        c >= 'a' && c <= '~' ? String.valueOf(c) : String.format(Locale.ROOT, "\\%03d", (int) c);
    return new ValuePart.Head(new Literal.Char(c), "#\"" + text + "\"", false);
  }
}
