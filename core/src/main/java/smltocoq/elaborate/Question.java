package smltocoq.elaborate;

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
record Question(
    Place place, Place.Head head, Supplier<Stream<Place.Head>> alternatives, List<Question> inner) {
  private static final int CHARACTERS = 256;

  /** The questions that patterns ask of the components of a tuple. */
  static List<Question> ofAll(List<Pat> pats, Place tuple) {
    List<Question> questions = new ArrayList<>();
    tuple.knowAllFields();
    for (int i = 0; i < pats.size(); i++) {
      questions.addAll(pats.get(i).accept(new Asker(tuple.field(Integer.toString(i + 1)))));
    }
    return questions;
  }

  private record Asker(Place place) implements Pat.Visitor<List<Question>> {
    @Override
    public List<Question> visitWildcard(Pat.Wildcard pat) {
      return List.of();
    }

    @Override
    public List<Question> visitVar(Pat.Var pat) {
      return List.of();
    }

    @Override
    public List<Question> visitConstant(Pat.Constant pat) {
      Place.Head head = new Place.Head(pat.value(), pat.span().text(), false);
      return List.of(new Question(place, head, () -> constantsLike(pat.value()), List.of()));
    }

    @Override
    public List<Question> visitCon(Pat.Con pat) {
      Pat argument = pat.argument();
      return constructed(
          pat.constructor(),
          inside -> argument == null ? List.of() : argument.accept(new Asker(inside)));
    }

    @Override
    public List<Question> visitInfix(Pat.Infix pat) {
      return constructed(
          pat.constructor(), inside -> ofAll(List.of(pat.left(), pat.right()), inside));
    }

    private List<Question> constructed(Exp.Var constructor, Function<Place, List<Question>> inner) {
      Place.Head head;
      Supplier<Stream<Place.Head>> alternatives;
      if (constructor.status() instanceof Status.Constructor status) {
        head = Place.Head.constructor(status.name(), status.hasArgument());
        alternatives =
            () ->
                status.family().stream()
                    .map(each -> Place.Head.constructor(each.name(), each.hasArgument()));
      } else {
        Ref ref = constructor.ref();
        head = new Place.Head(ref, ref.name(), constructor.type().head() instanceof Type.Arrow);
        alternatives = () -> Stream.of(new Place.Head("another exception", "_", false));
      }
      return List.of(new Question(place, head, alternatives, inner.apply(place.argument(head))));
    }

    @Override
    public List<Question> visitRecordPat(Pat.RecordPat pat) {
      if (!pat.flexible()) {
        place.knowAllFields();
      }
      List<Question> questions = new ArrayList<>();
      for (Field<Pat> field : pat.written()) {
        questions.addAll(field.value().accept(new Asker(place.field(field.label()))));
      }
      return questions;
    }

    @Override
    public List<Question> visitTuple(Pat.Tuple pat) {
      return ofAll(pat.items(), place);
    }

    @Override
    public List<Question> visitListPat(Pat.ListPat pat) {
      Supplier<Stream<Place.Head>> alternatives = () -> Stream.of(Place.Head.NIL, Place.Head.CONS);
      List<Question> outermost = new ArrayList<>();
      List<Question> current = outermost;
      Place rest = place;
      for (Pat item : pat.items()) {
        Place cell = rest.argument(Place.Head.CONS);
        List<Question> inner = ofAll(List.of(item), cell);
        current.add(new Question(rest, Place.Head.CONS, alternatives, inner));
        current = inner;
        rest = cell.field("2");
      }
      current.add(new Question(rest, Place.Head.NIL, alternatives, List.of()));
      return outermost;
    }

    @Override
    public List<Question> visitTyped(Pat.Typed pat) {
      return pat.pat().accept(this);
    }

    @Override
    public List<Question> visitLayered(Pat.Layered pat) {
      return pat.pat().accept(this);
    }
  }

  private static Stream<Place.Head> constantsLike(Literal literal) {
    Stream<Integer> naturals = Stream.iterate(0, n -> n + 1);
    if (literal instanceof Literal.Char) {
      return naturals.limit(CHARACTERS).map(n -> character((char) (('a' + n) % CHARACTERS)));
    }
    if (literal instanceof Literal.Str) {
      return naturals
          .map("a"::repeat)
          .map(text -> new Place.Head(new Literal.Str(text), '"' + text + '"', false));
    }
    return naturals
        .map(BigInteger::valueOf)
        .map(
            n ->
                literal instanceof Literal.Word
                    ? new Place.Head(new Literal.Word(n), "0w" + n, false)
                    : new Place.Head(new Literal.Int(n), n.toString(), false));
  }

  private static Place.Head character(char c) {
    String text =
        c >= 'a' && c <= '~' ? String.valueOf(c) : String.format(Locale.ROOT, "\\%03d", (int) c);
    return new Place.Head(new Literal.Char(c), "#\"" + text + "\"", false);
  }
}
