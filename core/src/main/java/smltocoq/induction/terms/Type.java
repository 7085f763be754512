package smltocoq.induction.terms;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** A simple type. A variable is fixed in a goal, and stands for any type in a rule or a fact. */
// Its constants are records of its own, and a search first meets them on one thread.
@SuppressWarnings("ClassInitializationDeadlock")
public sealed interface Type {
  Named INT = new Named("BinNums.Z", List.of());
  Named BOOL = new Named("bool", List.of());
  Named PROP = new Named("Prop", List.of());

  String ARROW = "->";
  String PRODUCT = "prod";
  String LIST = "list";

  record Variable(String name) implements Type {}

  /** A datatype, a function type, or a type of which nothing is known. */
  record Named(String name, List<Type> arguments) implements Type {}

  static Named arrow(Type from, Type to) {
    return new Named(ARROW, List.of(from, to));
  }

  static Type arrows(List<Type> from, Type to) {
    Type type = to;
    for (int i = from.size() - 1; i >= 0; i--) {
      type = arrow(from.get(i), type);
    }
    return type;
  }

  static Named product(Type first, Type second) {
    return new Named(PRODUCT, List.of(first, second));
  }

  static Named list(Type element) {
    return new Named(LIST, List.of(element));
  }

  default boolean is(String name) {
    return this instanceof Named named && named.name.equals(name);
  }

  /** An argument of a type that is known to be {@link Named}. */
  default Type argument(int index) {
    return ((Named) this).arguments.get(index);
  }

  default Type substitute(Map<String, Type> types) {
    if (this instanceof Variable variable) {
      return types.getOrDefault(variable.name, this);
    }
    Named named = (Named) this;
    return named.arguments.isEmpty() || types.isEmpty()
        ? this
        : new Named(named.name, named.arguments.stream().map(a -> a.substitute(types)).toList());
  }

  /** Extends {@code types} so that this becomes {@code target}, if that can be done. */
  default boolean match(Type target, Map<String, Type> types) {
    if (this instanceof Variable variable) {
      Type earlier = types.putIfAbsent(variable.name, target);
      return earlier == null || earlier.equals(target);
    }
    Named named = (Named) this;
    if (!(target instanceof Named other)
        || !named.name.equals(other.name)
        || named.arguments.size() != other.arguments.size()) {
      return false;
    }
    for (int i = 0; i < named.arguments.size(); i++) {
      if (!named.arguments.get(i).match(other.arguments.get(i), types)) {
        return false;
      }
    }
    return true;
  }

  default void addVariables(Set<String> names) {
    if (this instanceof Variable variable) {
      names.add(variable.name);
    } else {
      ((Named) this).arguments.forEach(argument -> argument.addVariables(names));
    }
  }
}
