package smltocoq.translate.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type constructor, compared by identity. Its shape is set once, to tie recursive knots. */
public final class TypeDef implements Entity {
  /** What the type constructor stands for. */
  public sealed interface Shape {}

  /** A datatype; its constructors' types mention this definition's parameters. */
  public record Data(List<Global> constructors) implements Shape {}

  /** An abbreviation, or an opaquely ascribed type, which Coq sees through. */
  public record Alias(Ty body) implements Shape {}

  /** A primitive type, or a type that a signature specifies. */
  public record Opaque(boolean equality) implements Shape {}

  private final String name;
  private final List<TyVar> parameters;
  private final boolean basis;
  private final boolean hidden;
  private @Nullable Shape shape;

  private TypeDef(String name, List<TyVar> parameters, boolean basis, boolean hidden) {
    this.name = name;
    this.parameters = List.copyOf(parameters);
    this.basis = basis;
    this.hidden = hidden;
  }

  public static TypeDef of(String name, List<TyVar> parameters, boolean hidden) {
    return new TypeDef(name, parameters, false, hidden);
  }

  /** A type of the Basis, under its SML name. */
  public static TypeDef basis(String name, List<TyVar> parameters) {
    return new TypeDef(name, parameters, true, false);
  }

  public void define(Shape definition) {
    if (shape != null) {
      throw new IllegalStateException(name + " is defined already");
    }
    shape = definition;
  }

  /** Its shape; opaque until it is defined. */
  public Shape shape() {
    return shape == null ? new Opaque(false) : shape;
  }

  /** Its constructors in source order, or none if it is not a datatype. */
  public List<Global> constructors() {
    return shape instanceof Data data ? data.constructors() : List.of();
  }

  public List<TyVar> parameters() {
    return parameters;
  }

  public boolean isBasis() {
    return basis;
  }

  /** The type constructor applied to its own parameters. */
  public Ty.App self() {
    return new Ty.App(this, parameters.stream().<Ty>map(Ty.Var::new).toList());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean hidden() {
    return hidden;
  }

  @Override
  public String toString() {
    return name;
  }
}
