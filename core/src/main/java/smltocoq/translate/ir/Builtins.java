package smltocoq.translate.ir;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Basis types and constructors that the translator itself needs to speak of. */
public final class Builtins {
  public static final Ty UNIT = new Ty.Tuple(List.of());
  public static final Ty.App INT = primitive("int", true);
  public static final Ty.App WORD = primitive("word", true);
  public static final Ty.App REAL = primitive("real", false);
  public static final Ty.App CHAR = primitive("char", true);
  public static final Ty.App STRING = primitive("string", true);
  public static final Ty.App EXN = primitive("exn", false);
  public static final Ty.App BOOL = TypeDef.basis("bool", List.of()).self();

  /**
   * The result of a function whose type in Coq depends on its argument. Each use says what it is.
   */
  public static final Ty.App DEPENDENT = primitive("dependent", false);

  private static final Ty.Var ELEMENT = new Ty.Var(new TyVar(false));
  public static final TypeDef LIST = TypeDef.basis("list", List.of(ELEMENT.variable()));
  public static final TypeDef OPTION = TypeDef.basis("option", List.of(ELEMENT.variable()));

  /** coq-lib's result of a twin. */
  public static final TypeDef OUTCOME = TypeDef.basis("outcome", List.of(ELEMENT.variable()));

  public static final TypeDef REF = TypeDef.basis("ref", List.of(ELEMENT.variable()));
  public static final TypeDef ARRAY = container("array", true);
  public static final TypeDef ARRAY_SLICE = container("ArraySlice.slice", false);
  public static final TypeDef ARRAY2 = container("Array2.array", true);

  /** The same three where their elements are in the store. */
  public static final TypeDef STORED_ARRAY = container("Store.array", true);

  public static final TypeDef STORED_SLICE = container("Store.slice", false);
  public static final TypeDef STORED_ARRAY2 = container("Store.array2", true);

  /** coq-lib's result of a function that takes and returns the store. */
  public static final TypeDef STATEFUL = container("stateful", false);

  public static final Ty.App STORE = primitive("store", false);

  public static final Global NEW_REF = constructor("ref", new Ty.Arrow(ELEMENT, REF.self()));
  public static final Global TRUE = constructor("true", BOOL);
  public static final Global FALSE = constructor("false", BOOL);
  public static final Global NIL = constructor("nil", LIST.self());
  public static final Global CONS =
      constructor("::", new Ty.Arrow(new Ty.Tuple(List.of(ELEMENT, LIST.self())), LIST.self()));
  public static final Global NONE = constructor("NONE", OPTION.self());
  public static final Global SOME = constructor("SOME", new Ty.Arrow(ELEMENT, OPTION.self()));

  public static final Global RETURNS = outcome("Returns", ELEMENT);
  public static final Global RAISES = outcome("Raises", EXN);

  private static final Ty.Var COMPARED = new Ty.Var(new TyVar(true));
  public static final Global EQUAL =
      Global.basis(
          "=", new Ty.Arrow(new Ty.Tuple(List.of(COMPARED, COMPARED)), BOOL), Global.Kind.VALUE);

  static {
    BOOL.def().define(new TypeDef.Data(List.of(TRUE, FALSE)));
    LIST.define(new TypeDef.Data(List.of(NIL, CONS)));
    OPTION.define(new TypeDef.Data(List.of(NONE, SOME)));
    REF.define(new TypeDef.Data(List.of(NEW_REF)));
    OUTCOME.define(new TypeDef.Data(List.of(RETURNS, RAISES)));
  }

  private static final Map<String, TypeDef> BY_NAME =
      Stream.concat(
              Stream.of(INT, WORD, REAL, CHAR, STRING, EXN, BOOL).map(Ty.App::def),
              Stream.of(LIST, OPTION, REF, ARRAY, ARRAY_SLICE, ARRAY2))
          .collect(Collectors.toMap(TypeDef::name, def -> def, (first, later) -> first));

  private Builtins() {}

  /** The definition above with this SML name. */
  public static Optional<TypeDef> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  private static Ty.App primitive(String name, boolean equality) {
    TypeDef def = TypeDef.basis(name, List.of());
    def.define(new TypeDef.Opaque(equality));
    return def.self();
  }

  private static TypeDef container(String name, boolean equality) {
    TypeDef def = TypeDef.basis(name, List.of(ELEMENT.variable()));
    def.define(new TypeDef.Opaque(equality));
    return def;
  }

  private static Global outcome(String name, Ty argument) {
    return Global.library(name, new Ty.Arrow(argument, OUTCOME.self()), Global.Kind.CONSTRUCTOR);
  }

  private static Global constructor(String name, Ty type) {
    return Global.basis(name, type, Global.Kind.CONSTRUCTOR);
  }
}
