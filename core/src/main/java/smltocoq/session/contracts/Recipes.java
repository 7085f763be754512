package smltocoq.session.contracts;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.print.ValuePrinter;
import smltocoq.types.Type;

/** How the abstract values of the present input were made, so that they can be written as SML. */
final class Recipes {
  private record Recipe(Operation operation, List<Object> arguments) {}

  private final Map<Type, IdentityHashMap<Object, Recipe>> known = new HashMap<>();

  /** An operation may give back its argument, which keeps its own recipe. */
  void add(Type.App type, Object value, Operation operation, List<Object> arguments) {
    known
        .computeIfAbsent(type, key -> new IdentityHashMap<>())
        .putIfAbsent(value, new Recipe(operation, arguments));
  }

  void clear() {
    known.clear();
  }

  @Nullable String text(Object value, Type.App type, ValuePrinter printer) {
    Recipe recipe = known.containsKey(type) ? known.get(type).get(value) : null;
    if (recipe == null) {
      return null;
    }
    StringBuilder text = new StringBuilder(recipe.operation().name());
    for (int i = 0; i < recipe.arguments().size(); i++) {
      text.append(' ')
          .append(
              printer.printArgument(
                  recipe.arguments().get(i), recipe.operation().parameters().get(i)));
    }
    return text.toString();
  }
}
