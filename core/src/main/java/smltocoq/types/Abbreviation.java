package smltocoq.types;

import java.util.List;

/** The identity of a {@code type} declaration, kept so that types can be shown as written. */
public final class Abbreviation {
  private final List<String> path;
  private final String name;
  private final TypeFunction definition;
  private final boolean phantom;

  public Abbreviation(List<String> path, String name, TypeFunction definition) {
    this.path = List.copyOf(path);
    this.name = name;
    this.definition = definition;
    this.phantom = !Types.variables(definition.body()).containsAll(definition.parameters());
  }

  /** Whether the definition ignores one of its parameters. */
  public boolean isPhantom() {
    return phantom;
  }

  public String name() {
    return name;
  }

  /** The structures around the declaration, outermost first. */
  public List<String> path() {
    return path;
  }

  public String qualifiedName() {
    return path.isEmpty() ? name : String.join(".", path) + "." + name;
  }

  /** The right-hand side of the declaration. */
  public TypeFunction definition() {
    return definition;
  }

  /** The type function that the declared name stands for. */
  public TypeFunction function() {
    List<Type.Var> parameters = definition.parameters();
    return new TypeFunction(
        parameters, new Type.Alias(this, List.copyOf(parameters), definition.body()));
  }

  @Override
  public String toString() {
    return qualifiedName();
  }
}
