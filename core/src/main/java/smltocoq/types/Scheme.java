package smltocoq.types;

import java.util.List;
import java.util.Map;

/** A type scheme. Its variables are the very ones in the types inside the binding's body. */
public record Scheme(List<Type.Var> variables, Type body) {
  public static Scheme mono(Type type) {
    return new Scheme(List.of(), type);
  }

  public Type instantiate(List<Type> arguments) {
    return Substitution.of(variables, arguments).apply(body);
  }

  /** The types that the variables have in an instance of this scheme. */
  public List<Type> argumentsOf(Type instance) {
    Map<Type.Var, Type> found = Types.match(body, instance);
    return variables.stream().map(v -> found.getOrDefault(v, Types.UNDETERMINED)).toList();
  }

  @Override
  public String toString() {
    return TypePrinter.show(body);
  }
}
