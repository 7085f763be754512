package smltocoq.session.contracts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Packet;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.eval.runtime.Slice;
import smltocoq.eval.runtime.Watched;
import smltocoq.typed.Exp;
import smltocoq.typed.Field;
import smltocoq.typed.Pat;
import smltocoq.types.NumberTypes;
import smltocoq.types.Status;
import smltocoq.types.TyName;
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
  private final @Nullable Consumer<Choices.Part> reader;
  private final boolean watchesInts;

  /** The refs and arrays that the input has so far; null outside {@link #inputs}. */
  private @Nullable List<Made> cells;

  private record Made(Type type, Object cell) {}

  InputGenerator(ContractUnderTest subject, Choices choices, RandomLiterals chance) {
    this(subject, choices, chance, null, false);
  }

  /** With a reader, the values are {@link Watched}, and tell it of each part that is looked at. */
  InputGenerator(
      ContractUnderTest subject,
      Choices choices,
      RandomLiterals chance,
      @Nullable Consumer<Choices.Part> reader,
      boolean watchesInts) {
    this.subject = subject;
    this.types = subject.types();
    this.choices = choices;
    this.chance = chance;
    this.reader = reader;
    this.watchesInts = watchesInts;
  }

  InputGenerator unwatched() {
    return new InputGenerator(subject, choices, chance);
  }

  /** The values of a whole input, among which one cell may stand in several places. */
  List<Object> inputs(List<Pat> pats) {
    cells = new ArrayList<>();
    List<Object> values = values(pats);
    cells = null;
    return values;
  }

  private List<Object> values(List<Pat> pats) {
    List<Object> values = new ArrayList<>();
    for (Pat pat : pats) {
      values.add(pat.accept(this));
    }
    return values;
  }

  /** A value of a type that {@link TestTypes#canMake}. The size only guides chance. */
  Object value(Type original, int size) {
    Type type = types.realise(original);
    return watched(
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

  private Object watched(Type type, Supplier<Object> maker) {
    Object value = choices.part(type, false, maker);
    boolean own = value instanceof Data && type instanceof Type.App app && !app.name().isBasis();
    return reader != null && (own || (watchesInts && type.is(TyName.INT)))
        ? new Watched(value, reading(choices.lastPart()))
        : value;
  }

  private Runnable reading(Choices.Part part) {
    return () -> Objects.requireNonNull(reader).accept(part);
  }

  private Object applied(Type.App type, int size) {
    if (TestTypes.isAbstract(type)) {
      return new AbstractValues(subject, choices, chance, type).make(size);
    }
    int bits = NumberTypes.bits(type.name());
    if (bits > 0) {
      int spare = Long.SIZE - bits;
      long raised = choices.integer(chance::integer) << spare;
      return NumberTypes.WORDS.contains(type.name()) ? raised >>> spare : raised >> spare;
    }
    return switch (type.name().isBasis() ? type.name().qualifiedName() : "") {
      case "int", "IntInf.int" -> choices.integer(chance::integer);
      case "real" -> choices.integer(chance::integer) + FRACTIONS[any(FRACTIONS.length)];
      case "char" -> character(chance.character());
      case "string" -> string(size);
      case "substring" -> Slice.full(string(size));
      case "exn" -> any(2) == 0 ? ExnName.DIV : new Packet(ExnName.FAIL, string(size));
      case "list" -> list(type, size);
      case "vector" -> items(type, size, new ArrayList<>()).toArray();
      case "array" -> cell(type, () -> Cell.array(items(type, size, new ArrayList<>()).toArray()));
      case "ref" -> cell(type, () -> tree(type, chance.nodes(size), size));
      default -> types.isUnary(type) ? unary(type) : tree(type, chance.nodes(size), size);
    };
  }

  /** A new cell, or now and then an alias of an earlier one. */
  private Object cell(Type type, Supplier<Object> maker) {
    List<Made> all = cells;
    if (all == null) {
      return maker.get();
    }
    List<Made> earlier = all.stream().filter(made -> Types.same(made.type(), type)).toList();
    int count = earlier.size();
    int alias =
        count == 0
            ? 0
            : choices.pick(count + 1, () -> chance.oneIn(4) ? 1 + chance.below(count) : 0);
    if (alias > 0) {
      return earlier.get(alias - 1).cell();
    }
    Object cell = maker.get();
    all.add(new Made(type, cell));
    return cell;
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
    IntFunction<Object> item = i -> character(i < wanted.length() ? wanted.charAt(i) : 'a');
    sequence(Types.CHAR, wanted.length(), item, new ArrayList<>()).forEach(text::append);
    return text.toString();
  }

  private Object list(Type.App type, int size) {
    List<Choices.Part> links = new ArrayList<>();
    List<Object> items = items(type, size, links);
    if (reader == null) {
      return Cons.onto(items, Cons.NIL);
    }
    Object list = Cons.NIL;
    for (int i = items.size() - 1; i >= 0; i--) {
      Object item = items.get(i);
      Runnable onHead = item instanceof Watched ? () -> {} : reading(links.get(i));
      list = Watched.cons(item, list, onHead, reading(links.get(i + 1)));
    }
    return list;
  }

  private List<Object> items(Type.App container, int size, List<Choices.Part> links) {
    Type item = types.realise(container.arguments().get(0));
    chance.restart();
    if (!types.canMake(item)) {
      return List.of();
    }
    int length = chance.length(size);
    return sequence(item, length, i -> value(item, length == 1 ? size : size / 2), links);
  }

  /** Each item follows its own choice to go on, so that deleting its part deletes the item. */
  List<Object> sequence(
      Type type, int wantedLength, IntFunction<Object> item, List<Choices.Part> links) {
    List<Object> items = new ArrayList<>();
    boolean more = true;
    while (more) {
      more =
          choices.part(
              type,
              true,
              () ->
                  choices.pick(2, () -> items.size() < wantedLength ? 1 : 0) == 1
                      && items.add(item.apply(items.size())));
      links.add(choices.lastPart());
    }
    return items;
  }

  /** One choice makes it, so that it is varied, ordered and shrunk as an int is. */
  private Object unary(Type.App type) {
    List<TestTypes.Option> options = types.options(type);
    Object number = RuntimeValues.construct(options.get(0).status(), RuntimeValues.UNIT);
    for (long left = choices.natural(chance::natural); left > 0; left--) {
      number = RuntimeValues.construct(options.get(1).status(), number);
    }
    return number;
  }

  /** A value of a datatype. Its children share out the nodes, so that a chain gets them all. */
  private Object tree(Type.App type, int nodes, int size) {
    List<TestTypes.Option> options = types.options(type);
    TestTypes.Option option =
        options.get(choices.pick(options.size(), () -> among(options, nodes, size)));
    Type argument = option.argument();
    if (argument == null) {
      return RuntimeValues.construct(option.status(), RuntimeValues.UNIT);
    } else if (option.children() == 0) {
      int room = nodes > 0 && chance.oneIn(3) ? size - 1 : size * 3 / 5;
      return RuntimeValues.construct(option.status(), value(argument, Math.max(0, room)));
    }
    Deque<Integer> shares = shares(Math.max(0, nodes - 1), option.children());
    Function<Type, Object> field =
        each ->
            types.realise(each).equals(type)
                ? watched(type, () -> tree(type, shares.pop(), size / 2))
                : value(each, size / 2);
    if (!(types.realise(argument) instanceof Type.Rec record)) {
      return RuntimeValues.construct(option.status(), field.apply(argument));
    }
    // The first child is made first, so that ascending keys make a search tree.
    List<Type> all = record.types().stream().map(types::realise).toList();
    Object[] fields = new Object[all.size()];
    int first = option.children() > 1 ? all.indexOf(type) : 0;
    Comparator<Integer> inOrder =
        Comparator.comparing(i -> i == first ? 0 : all.get(i).equals(type) ? 2 : 1);
    IntStream.range(0, fields.length)
        .boxed()
        .sorted(inOrder)
        .forEachOrdered(i -> fields[i] = field.apply(all.get(i)));
    return RuntimeValues.construct(option.status(), fields);
  }

  /** Even shares make a balanced tree, and all or nothing makes a deep one. */
  private Deque<Integer> shares(int nodes, int children) {
    Deque<Integer> shares = new ArrayDeque<>();
    int left = nodes;
    for (int others = children - 1; others > 0; others--) {
      int share =
          switch (chance.below(4)) {
            case 0 -> chance.below(2) * left;
            case 1 -> chance.below(left + 1);
            default -> (left + chance.below(others + 1)) / (others + 1);
          };
      shares.add(share);
      left -= share;
    }
    shares.add(left);
    return shares;
  }

  /** While nodes are left, a constructor with children; without room, one of the simplest. */
  private int among(List<TestTypes.Option> options, int nodes, int size) {
    int simplest = options.get(0).rank();
    boolean branches = nodes > 0 && !chance.oneIn(30);
    List<Integer> fit =
        IntStream.range(0, options.size())
            .filter(i -> options.get(i).children() > 0 == branches)
            .filter(i -> branches || size > 0 || options.get(i).rank() == simplest)
            .boxed()
            .toList();
    if (!fit.isEmpty()) {
      return chance.among(fit);
    }
    int first = chance.below(options.size());
    return options.get(first).rank() == simplest && size > 1 ? chance.below(options.size()) : first;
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
  public Object visitOr(Pat.Or pat) {
    return pat.alternatives().get(any(pat.alternatives().size())).accept(this);
  }

  @Override
  public Object visitLayered(Pat.Layered pat) {
    return pat.pat().accept(this);
  }
}
