package smltocoq.session.contracts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.BoundContract;
import smltocoq.eval.print.ValuePrinter;
import smltocoq.parse.Fixities;
import smltocoq.typed.StrExp;
import smltocoq.types.NumberTypes;
import smltocoq.types.Realisation;
import smltocoq.types.Status;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.TypeMapper;
import smltocoq.types.Types;

/** The types of a contract as it is tested: variables are int, and functors are applied. */
final class TestTypes implements ValuePrinter.View {
  /** No value is made that needs more nested constructors than this. */
  private static final int DEEPEST = 12;

  /**
   * A constructor, and how many nested constructors its simplest value has.
   *
   * @param children how many fields of its argument, or the argument itself, are of its own type
   */
  record Option(Status.Constructor status, @Nullable Type argument, int rank, int children) {}

  private record Question(Type type, int depth) {}

  private final BoundContract bound;
  private final Recipes recipes = new Recipes();
  private final Map<Type, List<Operation>> operations = new HashMap<>();
  private final Map<Type, List<Operation>> usable = new HashMap<>();
  private final List<TypeMapper> mappers = new ArrayList<>();
  private final Map<Question, Boolean> answers = new HashMap<>();
  private final Map<Type, List<Option>> options = new HashMap<>();

  private final Map<Type, Type> realised = new HashMap<>();

  TestTypes(BoundContract bound) {
    this.bound = bound;
    if (bound.specified() != null) {
      mappers.add(new Realisation(bound.specified().realisation()));
    }
    for (StrExp.Apply application : bound.applications()) {
      mappers.add(new Realisation(application.realisation()));
    }
    mappers.add(
        new TypeMapper() {
          @Override
          protected Type variable(Type.Var variable) {
            return Types.INT;
          }

          @Override
          protected Type application(Type.App app) {
            return app.is(TyName.UNDETERMINED) ? Types.INT : app;
          }
        });
  }

  @Override
  public Type realise(Type type) {
    return realised.computeIfAbsent(type, this::mapped);
  }

  private Type mapped(Type type) {
    Type result = type;
    for (TypeMapper mapper : mappers) {
      result = mapper.apply(result);
    }
    return result.head();
  }

  @Override
  public List<String> qualifiers(TyName datatype) {
    boolean ofFunctor =
        bound.applications().stream().anyMatch(each -> each.generated().containsKey(datatype));
    return ofFunctor ? bound.path() : datatype.path();
  }

  @Override
  public @Nullable String expression(Object value, Type.App type, Fixities fixities) {
    return recipes.text(value, type, ValuePrinter.whole(fixities, this));
  }

  Recipes recipes() {
    return recipes;
  }

  static boolean isAbstract(Type.App type) {
    return !type.name().isBasis() && type.name().variants().isEmpty();
  }

  /** The operations that give an abstract type and whose arguments can be made, simplest first. */
  List<Operation> operations(Type.App type) {
    return usable.computeIfAbsent(
        type,
        key ->
            offered(type).stream()
                .filter(each -> depthOf(each) < DEEPEST)
                .sorted(
                    Comparator.comparingInt(this::depthOf)
                        .thenComparingInt(each -> each.parameters().size()))
                .toList());
  }

  private List<Operation> offered(Type.App type) {
    return operations.computeIfAbsent(type, key -> Operation.giving(type, bound.environment()));
  }

  private int depthOf(Operation operation) {
    int depth = 0;
    while (depth < DEEPEST && !fits(Type.Rec.tuple(operation.parameters()), depth)) {
      depth++;
    }
    return depth;
  }

  /** Whether a value of the type can be made. */
  boolean canMake(Type type) {
    return fits(type, DEEPEST);
  }

  /** The constructors that can be used, simplest first. */
  List<Option> options(Type.App type) {
    return options.computeIfAbsent(type, key -> rank(type));
  }

  /** Whether the type is a number in unary: a zero, and a successor. */
  boolean isUnary(Type.App type) {
    List<Option> all = options(type);
    Type inside = all.get(all.size() - 1).argument();
    return all.size() == 2
        && all.get(0).argument() == null
        && inside != null
        && realise(inside).equals(type);
  }

  boolean isEnumeration(Type type) {
    return type instanceof Type.App app
        && !app.name().variants().isEmpty()
        && options(app).stream().allMatch(each -> each.argument() == null);
  }

  private int children(Type.App type, @Nullable Type argument) {
    if (argument == null) {
      return 0;
    }
    List<Type> fields =
        realise(argument) instanceof Type.Rec record ? record.types() : List.of(argument);
    return (int) fields.stream().map(this::realise).filter(type::equals).count();
  }

  private List<Option> rank(Type.App type) {
    List<TyName.Variant> variants = type.name().variantsAt(type.arguments());
    List<Status.Constructor> statuses =
        Status.Constructor.of(
            variants.stream()
                .map(v -> new Status.Sibling(v.name(), v.argument() != null))
                .toList());
    List<Option> possible = new ArrayList<>();
    for (int i = 0; i < variants.size(); i++) {
      Type argument = variants.get(i).argument();
      int rank = 0;
      while (argument != null && rank <= DEEPEST && !fits(argument, rank)) {
        rank++;
      }
      if (rank <= DEEPEST) {
        possible.add(new Option(statuses.get(i), argument, rank, children(type, argument)));
      }
    }
    possible.sort(
        Comparator.comparingInt(Option::rank).thenComparing(each -> each.argument() != null));
    return possible;
  }

  private boolean fits(Type original, int depth) {
    Question question = new Question(realise(original), depth);
    Boolean answer = answers.get(question);
    if (answer == null) {
      answer = decide(question.type(), depth);
      answers.put(question, answer);
    }
    return answer;
  }

  private boolean decide(Type type, int depth) {
    if (type instanceof Type.Arrow arrow) {
      return fits(arrow.to(), depth);
    }
    if (!(type instanceof Type.App app)) {
      return Types.parts(type).stream().allMatch(part -> fits(part, depth));
    }
    if (isAbstract(app)) {
      return depth > 0
          && offered(app).stream()
              .anyMatch(
                  each -> each.isBase(app) && fits(Type.Rec.tuple(each.parameters()), depth - 1));
    }
    TyName name = app.name();
    if (name.variants().isEmpty()) {
      return name.path().isEmpty() || name == NumberTypes.LARGE_INT || NumberTypes.bits(name) > 0;
    }
    return depth > 0
        && !name.isConcealed()
        && name.variantsAt(app.arguments()).stream()
            .anyMatch(each -> each.argument() == null || fits(each.argument(), depth - 1));
  }
}
