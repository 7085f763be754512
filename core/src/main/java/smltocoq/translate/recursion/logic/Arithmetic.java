package smltocoq.translate.recursion.logic;

import java.math.BigInteger;
import java.util.List;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Global;
import smltocoq.translate.library.Operation;
import smltocoq.translate.state.Output;

/** Reads {@link SymbolicValue}s as linear sums and as formulas. */
public final class Arithmetic {
  private final Output out;
  private final SymbolicValues values;

  public Arithmetic(Output out, SymbolicValues values) {
    this.out = out;
    this.values = values;
  }

  /** An int. */
  public LinearSum sum(SymbolicValue value) {
    BigInteger number = value.number();
    if (number != null) {
      return LinearSum.of(number);
    }
    if (value.kind() == SymbolicValue.Kind.SIZE) {
      return size(value.label(Weight.class), value.part(0));
    }
    return switch (value.operation()) {
      case PLUS -> sum(value.operand(0)).plus(sum(value.operand(1)));
      case MINUS -> sum(value.operand(0)).minus(sum(value.operand(1)));
      case NEGATE -> sum(value.part(0)).negated();
      case TIMES -> product(value);
      case LENGTH -> length(value.part(0));
      default -> LinearSum.unknown(value);
    };
  }

  private LinearSum product(SymbolicValue value) {
    LinearSum left = sum(value.operand(0));
    LinearSum right = sum(value.operand(1));
    if (left.isConstant()) {
      return right.times(left.constant());
    }
    return right.isConstant() ? left.times(right.constant()) : LinearSum.unknown(value);
  }

  public LinearSum length(SymbolicValue list) {
    return size(Weight.LENGTH, list);
  }

  public LinearSum characters(SymbolicValue string) {
    return dimension(Operation.SIZE, string);
  }

  /** What a function like {@code size} or {@code Array.length} gives for the value. */
  public LinearSum dimension(Operation operation, SymbolicValue value) {
    return LinearSum.unknown(values.operation(operation, List.of(value), Builtins.INT));
  }

  public LinearSum size(Weight weight, SymbolicValue value) {
    if (!weight.counts()) {
      return LinearSum.ZERO;
    }
    if (weight.kind() == Weight.Kind.PRODUCT) {
      LinearSum total = LinearSum.ZERO;
      for (int i = 0; i < weight.parts().size(); i++) {
        total = total.plus(size(weight.parts().get(i), values.part(value, i)));
      }
      return total;
    }
    if (value.kind() != SymbolicValue.Kind.BUILT) {
      return LinearSum.unknown(values.size(weight, value));
    }
    return constructors(weight).stream()
        .filter(constructor -> value.is(SymbolicValue.Kind.BUILT, constructor.name()))
        .map(constructor -> sizeIfBuilt(weight, constructor, value))
        .findFirst()
        .orElse(LinearSum.ZERO);
  }

  /** The constructors that give the weight something to count. */
  public List<Global> constructors(Weight weight) {
    return switch (weight.kind()) {
      case LIST -> List.of(Builtins.CONS);
      case OPTION -> List.of(Builtins.SOME);
      case DATA -> weight.def().constructors().stream().filter(Global::takesArgument).toList();
      case FIELD -> List.of(weight.counted());
      case NOTHING, PRODUCT -> List.of();
    };
  }

  /** The size of a value, supposing that {@code constructor} built it. */
  public LinearSum sizeIfBuilt(Weight weight, Global constructor, SymbolicValue value) {
    SymbolicValue content = values.content(value, constructor);
    if (weight.datatype() != null) {
      return size(weight.argument(out, constructor), content).plus(weight.own(out, constructor));
    }
    Weight element = weight.parts().get(0);
    return weight.kind() == Weight.Kind.OPTION
        ? size(element, content).plus(1)
        : size(element, values.part(content, 0))
            .plus(size(weight, values.part(content, 1)))
            .plus(1);
  }

  /** A bool. */
  public Formula truth(SymbolicValue value) {
    if (value.kind() == SymbolicValue.Kind.BUILT) {
      return Formula.of(value.is(SymbolicValue.Kind.BUILT, "true"));
    }
    if (value.kind() == SymbolicValue.Kind.CHOICE) {
      return truth(value.part(0)).choose(truth(value.part(1)), truth(value.part(2)));
    }
    return switch (value.operation()) {
      case NOT -> truth(value.part(0)).negated();
      case NULL -> isEmpty(value.part(0));
      case IS_SOME -> isSome(value.part(0)) ? Formula.of(true) : flag(value);
      case EQUAL -> equality(value);
      case UNEQUAL -> equality(values.sibling(Operation.EQUAL, value)).negated();
      case LESS -> Formula.less(sum(value.operand(0)), sum(value.operand(1)));
      case AT_MOST -> Formula.atMost(sum(value.operand(0)), sum(value.operand(1)));
      case GREATER -> Formula.less(sum(value.operand(1)), sum(value.operand(0)));
      case AT_LEAST -> Formula.atMost(sum(value.operand(1)), sum(value.operand(0)));
      default -> flag(value);
    };
  }

  /** That {@code constructor} built the value. */
  public Formula builtBy(SymbolicValue value, Global constructor) {
    if (value.kind() == SymbolicValue.Kind.BUILT) {
      return Formula.of(value.is(SymbolicValue.Kind.BUILT, constructor.name()));
    }
    if (value.type().is(Builtins.LIST)) {
      return constructor.takesArgument() ? isEmpty(value).negated() : isEmpty(value);
    }
    if (value.type().is(Builtins.BOOL.def())) {
      return constructor.same(Builtins.TRUE) ? truth(value) : truth(value).negated();
    }
    if (value.operation() == Operation.COMPARE) {
      Operation relation =
          switch (constructor.name()) {
            case "LESS" -> Operation.LESS;
            case "GREATER" -> Operation.GREATER;
            default -> Operation.EQUAL;
          };
      return truth(values.sibling(relation, value));
    }
    return flag(
        values.of(SymbolicValue.Kind.TAG, constructor.name(), List.of(value), Builtins.INT));
  }

  private Formula isEmpty(SymbolicValue list) {
    return Formula.atMost(length(list), LinearSum.ZERO);
  }

  private static boolean isSome(SymbolicValue value) {
    return value.type().is(Builtins.OPTION)
        && value.is(SymbolicValue.Kind.BUILT, Builtins.SOME.name());
  }

  private Formula equality(SymbolicValue test) {
    SymbolicValue left = test.operand(0);
    SymbolicValue right = test.operand(1);
    if (left.isInt()) {
      return Formula.equal(sum(left), sum(right));
    }
    if (left.type().is(Builtins.LIST) && right.is(SymbolicValue.Kind.BUILT, SymbolicValues.NIL)) {
      return isEmpty(left);
    }
    if (right.type().is(Builtins.LIST) && left.is(SymbolicValue.Kind.BUILT, SymbolicValues.NIL)) {
      return isEmpty(right);
    }
    if (isSome(left) && right.is(SymbolicValue.Kind.BUILT, Builtins.NONE.name())) {
      return Formula.of(false);
    }
    return right.is(SymbolicValue.Kind.LITERAL, "")
        ? Formula.atMost(characters(left), LinearSum.ZERO)
        : flag(test);
  }

  /** A statement of which nothing is known, but that it is the same wherever it occurs. */
  public static Formula flag(SymbolicValue value) {
    return Formula.less(LinearSum.ZERO, LinearSum.unknown(value));
  }
}
