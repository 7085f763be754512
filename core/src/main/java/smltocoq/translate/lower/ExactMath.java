package smltocoq.translate.lower;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.syntax.Literal;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Ty;
import smltocoq.typed.Exp;

/**
 * The calls of {@code Math}'s transcendental functions whose results need no rounding, so that
 * every SML system gives the same real. The functions themselves have no counterpart in Coq.
 */
final class ExactMath {
  private static final Set<String> STRUCTURES = Set.of("Math", "Real.Math", "LargeReal.Math");
  private static final Set<String> FROM_INT = Set.of("real", "Real.fromInt", "LargeReal.fromInt");

  /** No higher power of a real other than 0 and 1 is one too. */
  private static final int HIGHEST_POWER = 1074;

  private static final Global POWER_OF_TWO =
      Global.library(
          "Math.powerOfTwo", new Ty.Arrow(Builtins.INT, Builtins.REAL), Global.Kind.VALUE);

  private ExactMath() {}

  /** The call without the function; null if it is no such call. */
  static @Nullable Expr of(LoweringState body, Exp.Apply call, Origin origin) {
    String name = References.basisName(call.function());
    int dot = name.lastIndexOf('.');
    if (dot < 0 || !STRUCTURES.contains(name.substring(0, dot))) {
      return null;
    }
    List<Exp> operands =
        call.argument() instanceof Exp.Tuple pair ? pair.items() : List.of(call.argument());
    String function = name.substring(dot + 1);
    Double x = literal(operands.get(0));
    if (x == null) {
      return null;
    }
    Expr result;
    if (!function.equals("pow")) {
      result = constant(at(function, x), origin);
    } else if (x == 2
        && operands.get(1) instanceof Exp.Apply exponent
        && FROM_INT.contains(References.basisName(exponent.function()))) {
      result = Exprs.call(POWER_OF_TWO, List.of(ExpressionLowering.of(body, exponent.argument())));
    } else {
      result = constant(power(x, literal(operands.get(1))), origin);
    }
    if (result != null) {
      body.out.note(
          "exact result",
          call.span(),
          "Coq has no `" + name + "`, but the result of this call needs no rounding.");
    }
    return result;
  }

  private static @Nullable Double at(String function, double x) {
    return switch (function) {
      case "sin", "tan", "asin", "atan", "sinh", "tanh" -> x == 0 ? x : null;
      case "cos", "cosh", "exp" -> x == 0 ? 1.0 : null;
      case "ln", "log10", "acos" -> x == 1 ? 0.0 : null;
      default -> null;
    };
  }

  private static @Nullable Double power(double base, @Nullable Double exponent) {
    if (exponent == null || exponent != Math.rint(exponent) || Math.abs(exponent) > HIGHEST_POWER) {
      return null;
    }
    double result = StrictMath.pow(base, exponent);
    if (!Double.isFinite(base) || !Double.isFinite(result)) {
      return null;
    }
    BigDecimal power = new BigDecimal(base).pow(Math.abs(exponent.intValue()));
    BigDecimal found = new BigDecimal(result);
    int error =
        exponent < 0 ? found.multiply(power).compareTo(BigDecimal.ONE) : found.compareTo(power);
    return error == 0 ? result : null;
  }

  private static @Nullable Expr constant(@Nullable Double value, Origin origin) {
    return value == null ? null : new Expr.Lit(new Constant.Real(value), origin);
  }

  private static @Nullable Double literal(Exp exp) {
    return exp instanceof Exp.Constant constant && constant.value() instanceof Literal.Real real
        ? real.value()
        : null;
  }
}
