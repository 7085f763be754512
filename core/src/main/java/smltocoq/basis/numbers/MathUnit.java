package smltocoq.basis.numbers;

import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Primitive;

/** {@code Math}, by {@link StrictMath}, so that results are the same on every machine. */
public final class MathUnit implements BasisUnit {
  @Override
  public String specs() {
    return """
        type real = real
        val pi : real
        val e : real
        val sqrt : real -> real
        val sin : real -> real
        val cos : real -> real
        val tan : real -> real
        val asin : real -> real
        val acos : real -> real
        val atan : real -> real
        val atan2 : real * real -> real
        val exp : real -> real
        val pow : real * real -> real
        val ln : real -> real
        val log10 : real -> real
        val sinh : real -> real
        val cosh : real -> real
        val tanh : real -> real
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "pi" -> Math.PI;
      case "e" -> Math.E;
      case "sqrt" -> Primitive.unary(StrictMath::sqrt);
      case "sin" -> Primitive.unary(StrictMath::sin);
      case "cos" -> Primitive.unary(StrictMath::cos);
      case "tan" -> Primitive.unary(StrictMath::tan);
      case "asin" -> Primitive.unary(StrictMath::asin);
      case "acos" -> Primitive.unary(StrictMath::acos);
      case "atan" -> Primitive.unary(StrictMath::atan);
      case "atan2" -> Primitive.binary(StrictMath::atan2);
      // StrictMath is one bit off at 1, where people expect Math.e.
      case "exp" -> Primitive.unary((Double x) -> x == 1 ? Math.E : StrictMath.exp(x));
      case "pow" -> Primitive.binary(StrictMath::pow);
      case "ln" -> Primitive.unary(StrictMath::log);
      case "log10" -> Primitive.unary(StrictMath::log10);
      case "sinh" -> Primitive.unary(StrictMath::sinh);
      case "cosh" -> Primitive.unary(StrictMath::cosh);
      case "tanh" -> Primitive.unary(StrictMath::tanh);
      default -> throw BasisUnit.unknown(name);
    };
  }
}
