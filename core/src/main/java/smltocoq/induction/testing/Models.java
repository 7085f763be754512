package smltocoq.induction.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongBinaryOperator;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Function;
import smltocoq.induction.terms.Type;
import smltocoq.induction.testing.Evaluator.Operation;

/**
 * What may stand for a member of a functor's parameter, whose types are numbers in a test: the
 * orders and operations that meet the usual laws. Those with fewer laws of their own come first.
 */
final class Models {
  private Models() {}

  static List<Operation> candidates(Function function, Definitions definitions) {
    List<Type> operands = new ArrayList<>(function.parameters());
    boolean tupled = operands.size() == 1 && operands.get(0).is(Type.PRODUCT);
    if (tupled) {
      operands = ((Type.Named) operands.get(0)).arguments();
    }
    Type result = function.result();
    boolean numeric = isNumber(result, definitions);
    if (!operands.stream().allMatch(type -> isNumber(type, definitions))) {
      return List.of();
    } else if (operands.isEmpty() && numeric) {
      return List.of(
          new Operation(0, none -> new Value.Whole(0)),
          new Operation(0, none -> new Value.Whole(1)));
    } else if (operands.size() == 1 && numeric) {
      return List.of(
          new Operation(1, v -> new Value.Whole(-Primitives.number(v[0]))),
          new Operation(1, v -> v[0]));
    } else if (operands.size() != 2) {
      return List.of();
    }
    List<LongBinaryOperator> operators;
    if (numeric) {
      operators = List.of(Models::joinDigits, Math::addExact, Math::multiplyExact, Math::max);
    } else if (result.equals(Type.BOOL)) {
      operators =
          List.of((a, b) -> a <= b ? 0 : 1, (a, b) -> a < b ? 0 : 1, (a, b) -> a == b ? 0 : 1);
    } else if (definitions.constructors(result).stream().filter(c -> c.fields().isEmpty()).count()
        == 3) {
      operators = List.of((a, b) -> a < b ? 0 : a == b ? 1 : 2);
    } else {
      operators = List.of();
    }
    return operators.stream().map(operator -> binary(operator, tupled, numeric)).toList();
  }

  private static Operation binary(LongBinaryOperator operator, boolean tupled, boolean numeric) {
    return new Operation(
        tupled ? 1 : 2,
        values -> {
          Value[] operands = tupled && values[0] instanceof Value.Data pair ? pair.fields : values;
          long result =
              operator.applyAsLong(Primitives.number(operands[0]), Primitives.number(operands[1]));
          return numeric ? new Value.Whole(result) : new Value.Data((int) result);
        });
  }

  /** Associative, with 0 for its unit, and not commutative. */
  private static long joinDigits(long a, long b) {
    return Math.addExact(Math.multiplyExact(a, b == 0 ? 1 : 2 * Long.highestOneBit(b)), b);
  }

  private static boolean isNumber(Type type, Definitions definitions) {
    return type instanceof Type.Named named
        && named.arguments().isEmpty()
        && !definitions.datatypes().containsKey(named.name());
  }
}
