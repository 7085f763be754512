package smltocoq.types;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/** A type name (Definition 4.1): the identity of a datatype or of an abstract type. */
public final class TyName {
  public static final TyName INT = builtin("int", 0, Equality.WITH_ARGUMENTS);
  public static final TyName WORD = builtin("word", 0, Equality.WITH_ARGUMENTS);
  public static final TyName WORD8 =
      new TyName(List.of("Word8"), "word", List.of(), Equality.WITH_ARGUMENTS, null);
  public static final TyName REAL = builtin("real", 0, Equality.NEVER);
  public static final TyName CHAR = builtin("char", 0, Equality.WITH_ARGUMENTS);
  public static final TyName STRING = builtin("string", 0, Equality.WITH_ARGUMENTS);
  public static final TyName SUBSTRING = builtin("substring", 0, Equality.NEVER);
  public static final TyName EXN = builtin("exn", 0, Equality.NEVER);
  public static final TyName BOOL = builtin("bool", 0, Equality.WITH_ARGUMENTS);
  public static final TyName ORDER = builtin("order", 0, Equality.WITH_ARGUMENTS);
  public static final TyName LIST = builtin("list", 1, Equality.WITH_ARGUMENTS);
  public static final TyName OPTION = builtin("option", 1, Equality.WITH_ARGUMENTS);
  public static final TyName VECTOR = builtin("vector", 1, Equality.WITH_ARGUMENTS);
  public static final TyName REF = builtin("ref", 1, Equality.ALWAYS);
  public static final TyName ARRAY = builtin("array", 1, Equality.ALWAYS);

  /** Stands for a type that nothing determines, as in {@code length []}. It has no values. */
  public static final TyName UNDETERMINED = builtin("_a", 0, Equality.WITH_ARGUMENTS);

  static {
    BOOL.define(List.of(new Variant("false", null), new Variant("true", null)));
    ORDER.define(
        List.of(
            new Variant("LESS", null), new Variant("EQUAL", null), new Variant("GREATER", null)));
    Type cell = Type.Rec.tuple(List.of(LIST.parameters.get(0), LIST.generic()));
    LIST.define(List.of(new Variant("nil", null), new Variant("::", cell)));
    OPTION.define(
        List.of(new Variant("NONE", null), new Variant("SOME", OPTION.parameters.get(0))));
    REF.define(List.of(new Variant("ref", REF.parameters.get(0))));
  }

  /** When an application of the name admits equality. */
  public enum Equality {
    NEVER,
    WITH_ARGUMENTS,
    ALWAYS
  }

  /** A constructor, whose argument type is written over the name's parameters. */
  public record Variant(String name, @Nullable Type argument) {}

  private final List<String> path;
  private final String name;
  private final List<Type.Var> parameters;
  private final @Nullable Span span;
  private Equality equality;
  private List<Variant> variants = List.of();
  private boolean concealed;

  public TyName(
      List<String> path,
      String name,
      List<Type.Var> parameters,
      Equality equality,
      @Nullable Span span) {
    this.path = List.copyOf(path);
    this.name = name;
    this.parameters = List.copyOf(parameters);
    this.equality = equality;
    this.span = span;
  }

  private static TyName builtin(String name, int arity, Equality equality) {
    return new TyName(
        List.of(), name, arity == 0 ? List.of() : List.of(new Type.Var("'a")), equality, null);
  }

  public String name() {
    return name;
  }

  /** The structures around the declaration, outermost first. */
  public List<String> path() {
    return path;
  }

  /** The name as seen from top level, such as {@code StringCvt.radix}. */
  public String qualifiedName() {
    return path.isEmpty() ? name : String.join(".", path) + "." + name;
  }

  public List<Type.Var> parameters() {
    return parameters;
  }

  public int arity() {
    return parameters.size();
  }

  /** Where the type is declared; null for a type of the Basis. */
  public @Nullable Span span() {
    return span;
  }

  public boolean isBasis() {
    return span == null;
  }

  /** The equality attribute; for an {@code abstype}, the one inside its body. */
  public Equality equality() {
    return equality;
  }

  public boolean admitsEquality() {
    return equality != Equality.NEVER;
  }

  /** The constructors as declared; none for an abstract or primitive type. */
  public List<Variant> variants() {
    return variants;
  }

  /** The constructors of this name applied to the given types. */
  public List<Variant> variantsAt(List<Type> arguments) {
    Substitution instance = Substitution.of(parameters, arguments);
    List<Variant> result = new ArrayList<>();
    for (Variant variant : variants) {
      Type argument = variant.argument();
      result.add(new Variant(variant.name(), argument == null ? null : instance.apply(argument)));
    }
    return result;
  }

  /** Whether this is an {@code abstype}, whose constructors and equality end with its body. */
  public boolean isConcealed() {
    return concealed;
  }

  /** The name applied to its own parameters. */
  public Type.App generic() {
    return new Type.App(this, List.copyOf(parameters));
  }

  public Type.App apply(Type... arguments) {
    return new Type.App(this, List.of(arguments));
  }

  /** Ties the knot of a recursive datatype. Only its declaration calls this. */
  public void define(List<Variant> constructors) {
    variants = List.copyOf(constructors);
  }

  /** Records that a constructor rules equality out. Only its declaration calls this. */
  public void denyEquality() {
    equality = Equality.NEVER;
  }

  /** Ends the body of an {@code abstype}. Only its declaration calls this. */
  public void conceal() {
    concealed = true;
  }

  @Override
  public String toString() {
    return qualifiedName();
  }
}
