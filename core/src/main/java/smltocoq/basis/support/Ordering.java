package smltocoq.basis.support;

import java.util.function.ToIntBiFunction;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** The members that every totally ordered type has. */
public final class Ordering {
  private Ordering() {}

  public static String specs(String type) {
    return """
        val compare : @ * @ -> order
        val < : @ * @ -> bool
        val <= : @ * @ -> bool
        val > : @ * @ -> bool
        val >= : @ * @ -> bool
        """
        .replace("@", type);
  }

  public static <T> Object value(String name, ToIntBiFunction<T, T> order) {
    return switch (name) {
      case "compare" -> Primitive.binary((T a, T b) -> RuntimeValues.order(order.applyAsInt(a, b)));
      case "<" -> Primitive.binary((T a, T b) -> order.applyAsInt(a, b) < 0);
      case "<=" -> Primitive.binary((T a, T b) -> order.applyAsInt(a, b) <= 0);
      case ">" -> Primitive.binary((T a, T b) -> order.applyAsInt(a, b) > 0);
      case ">=" -> Primitive.binary((T a, T b) -> order.applyAsInt(a, b) >= 0);
      case "min" -> Primitive.binary((T a, T b) -> order.applyAsInt(a, b) <= 0 ? a : b);
      case "max" -> Primitive.binary((T a, T b) -> order.applyAsInt(a, b) >= 0 ? a : b);
      default -> throw BasisUnit.unknown(name);
    };
  }
}
