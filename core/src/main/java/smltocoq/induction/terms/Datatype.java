package smltocoq.induction.terms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An inductive type. */
public record Datatype(String name, List<String> parameters, List<Constructor> constructors) {
  public record Constructor(Symbol symbol, List<Type> fields) {}

  /** The constructors, with the types that their fields have at an instance of this type. */
  public List<Constructor> at(Type instance) {
    Map<String, Type> types = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      types.put(parameters.get(i), instance.argument(i));
    }
    return constructors.stream()
        .map(
            c ->
                new Constructor(c.symbol, c.fields.stream().map(f -> f.substitute(types)).toList()))
        .toList();
  }
}
