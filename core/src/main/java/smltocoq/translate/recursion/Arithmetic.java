package smltocoq.translate.recursion;

import java.math.BigInteger;
import java.util.List;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Global;
import smltocoq.translate.library.Operation;
import smltocoq.translate.state.Output;

/** Reads {@link Value}s as linear sums and as formulas. */
final class Arithmetic {
  private final Output out;
  private final Values values;

  Arithmetic(Output out, Values values) {
    this.out = out;
    this.values = values;
  }

  /** An int. */
  Linear sum(Value value) {
    BigInteger number = value.number();
    if (number != null) {
      return Linear.of(number);
    }
    return switch (value.operation()) {
      case PLUS -> sum(value.operand(0)).plus(sum(value.operand(1)));
      case MINUS -> sum(value.operand(0)).minus(sum(value.operand(1)));
      case NEGATE -> sum(value.part(0)).negated();
      case TIMES -> product(value);
      case LENGTH -> length(value.part(0));
      default -> Linear.unknown(value);
    };
  }

  private Linear product(Value value) {
    Linear left = sum(value.operand(0));
    Linear right = sum(value.operand(1));
    if (left.isConstant()) {
      return right.times(left.constant());
    }
    return right.isConstant() ? left.times(right.constant()) : Linear.unknown(value);
  }

  Linear length(Value list) {
    return size(Weight.LENGTH, list);
  }

  Linear characters(Value string) {
    return Linear.unknown(values.operation(Operation.SIZE, List.of(string), Builtins.INT));
  }

  Linear size(Weight weight, Value value) {
    if (!weight.counts()) {
      return Linear.ZERO;
    }
    if (weight.kind() == Weight.Kind.PRODUCT) {
      Linear total = Linear.ZERO;
      for (int i = 0; i < weight.parts().size(); i++) {
        total = total.plus(size(weight.parts().get(i), values.part(value, i)));
      }
      return total;
    }
    if (value.kind() != Value.Kind.BUILT) {
      return Linear.unknown(values.of(Value.Kind.SIZE, weight, List.of(value), Builtins.INT));
    }
    return constructors(weight).stream()
        .filter(constructor -> value.is(Value.Kind.BUILT, constructor.name()))
        .map(constructor -> sizeIfBuilt(weight, constructor, value))
        .findFirst()
        .orElse(Linear.ZERO);
  }

  /** The constructors that give the weight something to count. */
  List<Global> constructors(Weight weight) {
    return switch (weight.kind()) {
      case LIST -> List.of(Builtins.CONS);
      case OPTION -> List.of(Builtins.SOME);
      case DATA -> weight.def().constructors().stream().filter(Global::takesArgument).toList();
      case NOTHING, PRODUCT -> List.of();
    };
  }

  /** The size of a value, supposing that {@code constructor} built it. */
  Linear sizeIfBuilt(Weight weight, Global constructor, Value value) {
    Value content = values.content(value, constructor);
    if (weight.kind() == Weight.Kind.DATA) {
      Weight under = Weight.under(out, constructor);
      return size(under, content).plus(under.fields());
    }
    Weight element = weight.parts().get(0);
    return weight.kind() == Weight.Kind.OPTION
        ? size(element, content).plus(1)
        : size(element, values.part(content, 0))
            .plus(size(weight, values.part(content, 1)))
            .plus(1);
  }

  /** A bool. */
  Formula truth(Value value) {
    if (value.kind() == Value.Kind.BUILT) {
      return Formula.of(value.is(Value.Kind.BUILT, "true"));
    }
    if (value.kind() == Value.Kind.CHOICE) {
      return truth(value.part(0)).choose(truth(value.part(1)), truth(value.part(2)));
    }
    return switch (value.operation()) {
      case NOT -> truth(value.part(0)).negated();
      case NULL -> isEmpty(value.part(0));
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
  Formula builtBy(Value value, Global constructor) {
    if (value.kind() == Value.Kind.BUILT) {
      return Formula.of(value.is(Value.Kind.BUILT, constructor.name()));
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
    return flag(values.of(Value.Kind.TAG, constructor.name(), List.of(value), Builtins.INT));
  }

  private Formula isEmpty(Value list) {
    return Formula.atMost(length(list), Linear.ZERO);
  }

  private Formula equality(Value test) {
    Value left = test.operand(0);
    Value right = test.operand(1);
    if (left.isInt()) {
      return Formula.equal(sum(left), sum(right));
    }
    if (left.type().is(Builtins.LIST) && right.is(Value.Kind.BUILT, Values.NIL)) {
      return isEmpty(left);
    }
    if (right.type().is(Builtins.LIST) && left.is(Value.Kind.BUILT, Values.NIL)) {
      return isEmpty(right);
    }
    return right.is(Value.Kind.LITERAL, "")
        ? Formula.atMost(characters(left), Linear.ZERO)
        : flag(test);
  }

  /** A statement of which nothing is known, but that it is the same wherever it occurs. */
  static Formula flag(Value value) {
    return Formula.less(Linear.ZERO, Linear.unknown(value));
  }
}
