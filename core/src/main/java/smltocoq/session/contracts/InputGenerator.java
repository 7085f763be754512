package smltocoq.session.contracts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Packet;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.eval.runtime.Slice;
import smltocoq.typed.Exp;
import smltocoq.typed.Field;
import smltocoq.typed.Pat;
import smltocoq.types.NumberTypes;
import smltocoq.types.Status;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** Makes the values of one input from choices, directed by types and by the contract's patterns. */
final class InputGenerator implements Pat.Visitor<Object> {
  private static final double[] FRACTIONS = {0, 0.5, 0.25, 0.1};
  private static final int CHARACTERS = 256;

  private final ContractUnderTest subject;
  private final TestTypes types;
  private final Choices choices;
  private final RandomLiterals chance;

  InputGenerator(ContractUnderTest subject, Choices choices, RandomLiterals chance) {
    this.subject = subject;
    this.types = subject.types();
    this.choices = choices;
    this.chance = chance;
  }

  List<Object> values(List<Pat> pats) {
    List<Object> values = new ArrayList<>();
    for (Pat pat : pats) {
      values.add(pat.accept(this));
    }
    return values;
  }

  /** A value of a type that {@link TestTypes#canMake}. The size only guides chance. */
  Object value(Type original, int size) {
    Type type = types.realise(original);
    return choices.part(
        type,
        () -> {
          if (type instanceof Type.Arrow arrow) {
            return new RandomFunctions(subject, this, choices, chance).make(arrow);
          }
          return type instanceof Type.App app
              ? applied(app, size)
              : Types.parts(type).stream().map(part -> value(part, size)).toArray();
        });
  }

  private Object applied(Type.App type, int size) {
    int bits = NumberTypes.bits(type.name());
    if (bits > 0) {
      int spare = Long.SIZE - bits;
      long raised = choices.integer(chance::integer) << spare;
      return NumberTypes.WORDS.contains(type.name()) ? raised >>> spare : raised >> spare;
    }
    return switch (type.name().isBasis() ? type.name().qualifiedName() : "") {
      case "int" -> choices.integer(chance::integer);
      case "real" -> choices.integer(chance::integer) + FRACTIONS[any(FRACTIONS.length)];
      case "char" -> character(chance.character());
      case "string" -> string(size);
      case "substring" -> Slice.full(string(size));
      case "exn" -> any(2) == 0 ? ExnName.DIV : new Packet(ExnName.FAIL, string(size));
      case "list" -> Cons.onto(items(type, size), Cons.NIL);
      case "vector" -> items(type, size).toArray();
      case "array" -> Cell.array(items(type, size).toArray());
      default -> constructed(type, size);
    };
  }

  private int any(int bound) {
    return choices.pick(bound, () -> chance.below(bound));
  }

  /** The simplest character is {@code a}. */
  private char character(char wanted) {
    int choice = choices.pick(CHARACTERS, () -> Math.floorMod(wanted - 'a', CHARACTERS));
    return (char) ((choice + 'a') % CHARACTERS);
  }

  private String string(int size) {
    String wanted = chance.text(size);
    StringBuilder text = new StringBuilder();
    sequence(wanted.length(), i -> character(i < wanted.length() ? wanted.charAt(i) : 'a'))
        .forEach(text::append);
    return text.toString();
  }

  private List<Object> items(Type.App container, int size) {
    Type item = container.arguments().get(0);
    chance.restart();
    return types.canMake(item)
        ? sequence(chance.below(size + 1), i -> value(item, size / 2))
        : List.of();
  }

  /** Each item follows its own choice to go on, so that deleting its part deletes the item. */
  private List<Object> sequence(int wantedLength, IntFunction<Object> item) {
    List<Object> items = new ArrayList<>();
    boolean more = true;
    while (more) {
      more =
          choices.part(
              Choices.ITEM,
              () ->
                  choices.pick(2, () -> items.size() < wantedLength ? 1 : 0) == 1
                      && items.add(item.apply(items.size())));
    }
    return items;
  }

  private Object constructed(Type.App type, int size) {
    List<TestTypes.Option> options = types.options(type);
    TestTypes.Option option = options.get(choices.pick(options.size(), () -> among(options, size)));
    Type argument = option.argument();
    Object value = argument == null ? RuntimeValues.UNIT : value(argument, size * 3 / 5);
    return RuntimeValues.construct(option.status(), value);
  }

  /** Size 0 takes one of the simplest constructors; a larger size favours the others. */
  private int among(List<TestTypes.Option> options, int size) {
    int simplest = (int) options.stream().filter(o -> o.rank() == options.get(0).rank()).count();
    if (size == 0) {
      return chance.below(simplest);
    }
    int first = chance.below(options.size());
    return first < simplest && size > 1 ? chance.below(options.size()) : first;
  }

  private Object constructed(Exp.Var constructor, @Nullable Object argument) {
    if (constructor.status() instanceof Status.Constructor status) {
      return RuntimeValues.construct(status, argument == null ? RuntimeValues.UNIT : argument);
    }
    Object name = subject.valueOf(constructor);
    return argument == null ? name : new Packet((ExnName) name, argument);
  }

  private Object anything(Pat pat) {
    chance.restart();
    return value(pat.type(), chance.size());
  }

  @Override
  public Object visitWildcard(Pat.Wildcard pat) {
    return anything(pat);
  }

  @Override
  public Object visitConstant(Pat.Constant pat) {
    return RuntimeValues.of(pat.value());
  }

  @Override
  public Object visitVar(Pat.Var pat) {
    return anything(pat);
  }

  @Override
  public Object visitCon(Pat.Con pat) {
    Pat argument = pat.argument();
    return constructed(pat.constructor(), argument == null ? null : argument.accept(this));
  }

  @Override
  public Object visitInfix(Pat.Infix pat) {
    return constructed(pat.constructor(), values(List.of(pat.left(), pat.right())).toArray());
  }

  @Override
  public Object visitRecordPat(Pat.RecordPat pat) {
    return values(pat.fields().stream().map(Field::value).toList()).toArray();
  }

  @Override
  public Object visitTuple(Pat.Tuple pat) {
    return values(pat.items()).toArray();
  }

  @Override
  public Object visitListPat(Pat.ListPat pat) {
    return Cons.onto(values(pat.items()), Cons.NIL);
  }

  @Override
  public Object visitTyped(Pat.Typed pat) {
    return pat.pat().accept(this);
  }

  @Override
  public Object visitLayered(Pat.Layered pat) {
    return pat.pat().accept(this);
  }
}
