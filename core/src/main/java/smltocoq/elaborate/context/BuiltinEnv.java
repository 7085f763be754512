package smltocoq.elaborate.context;

import java.util.ArrayList;
import java.util.List;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.NumberTypes;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.TypeFunction;
import smltocoq.types.Types;

/** The types, constructors and operators that the elaborator knows itself (appendices C and E). */
public final class BuiltinEnv {
  private static final List<TyName> SIGNED = join(NumberTypes.INTS, List.of(TyName.REAL));
  private static final List<TyName> WHOLE = join(NumberTypes.INTS, NumberTypes.WORDS);
  private static final List<TyName> NUMBERS = join(SIGNED, NumberTypes.WORDS);
  private static final List<TyName> ORDERED =
      join(join(SIGNED, List.of(TyName.CHAR, TyName.STRING)), NumberTypes.WORDS);

  /** An overloaded operator has its default type here. */
  static final Env ENV = environment();

  private BuiltinEnv() {}

  /** The types that a value is overloaded at, the default first; none for most values. */
  public static List<TyName> overloads(Ref ref) {
    if (!(ref instanceof Ref.Basis basis)) {
      return List.of();
    }
    return switch (basis.qualifiedName()) {
      case "+", "-", "*", "~" -> NUMBERS;
      case "div", "mod" -> WHOLE;
      case "abs" -> SIGNED;
      case "<", ">", "<=", ">=" -> ORDERED;
      default -> List.of();
    };
  }

  /** The type of an overloaded operator on the given operands. */
  public static Type operatorType(String name, Type operand) {
    return switch (name) {
      case "~", "abs" -> new Type.Arrow(operand, operand);
      case "+", "-", "*", "/", "div", "mod" ->
          new Type.Arrow(Types.pair(operand, operand), operand);
      default -> new Type.Arrow(Types.pair(operand, operand), Types.BOOL);
    };
  }

  private static List<TyName> join(List<TyName> first, List<TyName> second) {
    List<TyName> both = new ArrayList<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }

  private static Env environment() {
    Env env = Env.EMPTY;
    for (TyName name :
        List.of(
            TyName.INT,
            TyName.WORD,
            TyName.REAL,
            TyName.CHAR,
            TyName.STRING,
            TyName.SUBSTRING,
            TyName.EXN,
            TyName.BOOL,
            TyName.ORDER,
            TyName.LIST,
            TyName.OPTION,
            TyName.VECTOR,
            TyName.REF,
            TyName.ARRAY)) {
      List<Ref> refs = new ArrayList<>();
      for (TyName.Variant variant : name.variants()) {
        refs.add(new Ref.Basis(variant.name()));
      }
      Binding.TypeCon type = ConstructorBindings.datatype(name, refs);
      env = env.plus(type).plusAll(type.constructors());
    }
    env = env.plus(new Binding.TypeCon("unit", new TypeFunction(List.of(), Types.UNIT), List.of()));
    for (String name : List.of("+", "-", "*", "~", "div", "mod", "abs", "<", ">", "<=", ">=")) {
      env = env.plus(operator(name, List.of(), Types.INT));
    }
    Type.Var comparable = new Type.Var("''a");
    return env.plus(operator("/", List.of(), Types.REAL))
        .plus(operator("=", List.of(comparable), comparable))
        .plus(operator("<>", List.of(comparable), comparable));
  }

  private static Binding operator(String name, List<Type.Var> variables, Type operand) {
    Scheme scheme = new Scheme(variables, operatorType(name, operand));
    return new Binding.Value(name, new Ref.Basis(name), scheme, Status.VARIABLE);
  }
}
