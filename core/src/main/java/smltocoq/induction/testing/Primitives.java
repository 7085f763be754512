package smltocoq.induction.testing;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.testing.Evaluator.Operation;

/** The operations on ints, and equality, as Coq computes them. */
final class Primitives {
  private static final int MAX_UNARY = 200;

  private Primitives() {}

  /** They throw {@link ArithmeticException} where a {@code long} overflows. */
  static @Nullable Operation of(Symbol symbol) {
    return switch (symbol.name()) {
      case "=?" -> new Operation(2, v -> Value.of(v[0].fingerprint() == v[1].fingerprint()));
      case "<>?", "<>" -> new Operation(2, v -> Value.of(v[0].fingerprint() != v[1].fingerprint()));
      case "<?", "<" -> new Operation(2, v -> Value.of(number(v[0]) < number(v[1])));
      case "<=?", "<=" -> new Operation(2, v -> Value.of(number(v[0]) <= number(v[1])));
      case ">?", ">" -> new Operation(2, v -> Value.of(number(v[0]) > number(v[1])));
      case ">=?", ">=" -> new Operation(2, v -> Value.of(number(v[0]) >= number(v[1])));
      case "+" -> binary(Math::addExact);
      case "-" -> binary(Math::subtractExact);
      case "*" -> binary(Math::multiplyExact);
      case "/" -> binary((a, b) -> b == 0 ? 0 : Math.floorDiv(a, b));
      case "mod" -> binary((a, b) -> b == 0 ? a : Math.floorMod(a, b));
      case "Z.quot" -> binary((a, b) -> b == 0 ? 0 : a / b);
      case "Z.rem" -> binary((a, b) -> b == 0 ? a : a % b);
      case "Z.max" -> binary(Math::max);
      case "Z.min" -> binary(Math::min);
      case "Z.opp" -> unary(Math::negateExact);
      case "Z.abs" -> unary(Math::absExact);
      case "Z.sgn" -> unary(Long::signum);
      case "Z.succ" -> unary(Math::incrementExact);
      case "Z.pred" -> unary(Math::decrementExact);
      case "Z.compare" ->
          new Operation(
              2,
              v ->
                  new Value.Data(
                      number(v[0]) == number(v[1]) ? 0 : number(v[0]) < number(v[1]) ? 1 : 2));
      case "Z.of_nat" -> new Operation(1, v -> count(v[0]));
      case "Z.to_nat" -> new Operation(1, v -> unaryNumeral(number(v[0])));
      default -> null;
    };
  }

  static long number(Value value) {
    if (value instanceof Value.Whole) {
      return value.fingerprint();
    }
    throw new Inconclusive();
  }

  private static Operation binary(LongBinaryOperator operator) {
    return new Operation(2, v -> new Value.Whole(operator.applyAsLong(number(v[0]), number(v[1]))));
  }

  private static Operation unary(LongUnaryOperator operator) {
    return new Operation(1, v -> new Value.Whole(operator.applyAsLong(number(v[0]))));
  }

  private static Value count(Value numeral) {
    long count = 0;
    for (Value at = numeral; at instanceof Value.Data data && data.tag == 1; at = data.fields[0]) {
      count++;
    }
    return new Value.Whole(count);
  }

  private static Value unaryNumeral(long count) {
    if (count > MAX_UNARY) {
      throw new Inconclusive();
    }
    Value numeral = new Value.Data(0);
    for (long i = 0; i < count; i++) {
      numeral = new Value.Data(1, numeral);
    }
    return numeral;
  }
}
