package smltocoq.basis.support;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** The loops that vectors, arrays and substrings share. A name ending in "i" passes the index. */
public final class Traversals {
  private Traversals() {}

  /** The view sees a sequence as a list, which for an array shows later updates. */
  public static Object value(String name, Function<Object, List<?>> view) {
    boolean indexed = name.endsWith("i");
    return switch (name) {
      case "app", "appi" -> Primitive.curried((m, f, s) -> app(m, f, view.apply(s), indexed));
      case "foldl", "foldli", "foldr", "foldri" ->
          Primitive.curried(
              (m, f, start, s) -> fold(m, f, start, view.apply(s), name.contains("r"), indexed));
      case "find", "findi" ->
          Primitive.curried(
              (m, p, s) -> RuntimeValues.option(find(m, p, view.apply(s), indexed, true)));
      case "exists" ->
          Primitive.curried((m, p, s) -> find(m, p, view.apply(s), false, true) != null);
      case "all" -> Primitive.curried((m, p, s) -> find(m, p, view.apply(s), false, false) == null);
      case "collate" ->
          Primitive.curried(
              (Machine m, Object f, Object[] both) ->
                  Lists.collate(m, f, view.apply(both[0]), view.apply(both[1])));
      default -> throw BasisUnit.unknown(name);
    };
  }

  /** What a traversal's function is given for one element. */
  public static Object argument(Object item, int index, boolean indexed) {
    return indexed ? RuntimeValues.tuple((long) index, item) : item;
  }

  private static Object app(Machine machine, Object function, List<?> items, boolean indexed) {
    for (int i = 0; i < items.size(); i++) {
      machine.apply(function, argument(items.get(i), i, indexed));
    }
    return RuntimeValues.UNIT;
  }

  private static Object fold(
      Machine machine,
      Object function,
      Object start,
      List<?> items,
      boolean fromRight,
      boolean indexed) {
    Object result = start;
    for (int step = 0; step < items.size(); step++) {
      int i = fromRight ? items.size() - 1 - step : step;
      Object item = items.get(i);
      result =
          machine.apply(
              function,
              indexed
                  ? RuntimeValues.tuple((long) i, item, result)
                  : RuntimeValues.tuple(item, result));
    }
    return result;
  }

  private static @Nullable Object find(
      Machine machine, Object predicate, List<?> items, boolean indexed, boolean answer) {
    for (int i = 0; i < items.size(); i++) {
      Object argument = argument(items.get(i), i, indexed);
      if (machine.test(predicate, argument) == answer) {
        return argument;
      }
    }
    return null;
  }
}
