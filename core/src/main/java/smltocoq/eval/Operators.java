package smltocoq.eval;

import smltocoq.source.Span;

/** Fast paths for operators on small ints. Anything else falls back on the Basis function. */
final class Operators {
  private static final int BELOW = 1;
  private static final int SAME = 2;
  private static final int ABOVE = 4;

  private Operators() {}

  /** The code for a primitive of a pair, which has the given name in the Basis. */
  static Code apply(String name, Primitive.Binary slow, Code left, Code right, Span span) {
    int accepted = acceptedOrders(name);
    boolean adds = name.equals("Int.+");
    boolean subtracts = name.equals("Int.-");
    if (left instanceof Atom.Local local
        && right instanceof Atom.Constant constant
        && constant.value instanceof Long number
        && number != Long.MIN_VALUE) {
      Calls.Binary general = new Calls.Binary(slow, left, right, span);
      if (accepted != 0) {
        return new CompareWithConstant(local.slot, accepted, number, general);
      }
      if (adds || subtracts) {
        return new AddConstant(local.slot, adds ? number : -number, general);
      }
    }
    if (accepted != 0) {
      return new Compare(accepted, slow, left, right, span);
    }
    if (adds) {
      return new Add(slow, left, right, span);
    }
    return subtracts
        ? new Subtract(slow, left, right, span)
        : new Calls.Binary(slow, left, right, span);
  }

  /** The orders of its operands for which a comparison is true; 0 for any other function. */
  private static int acceptedOrders(String name) {
    return switch (name) {
      case "Int.<" -> BELOW;
      case "Int.<=" -> BELOW | SAME;
      case "Int.>" -> ABOVE;
      case "Int.>=" -> ABOVE | SAME;
      case "=" -> SAME;
      case "<>" -> BELOW | ABOVE;
      default -> 0;
    };
  }

  private static boolean accepts(int accepted, long x, long y) {
    return (accepted & (x < y ? BELOW : x > y ? ABOVE : SAME)) != 0;
  }

  /** The likes of {@code n - 1}. */
  private static final class AddConstant extends Code {
    private final int slot;
    private final long amount;
    private final Code general;

    AddConstant(int slot, long amount, Code general) {
      super(true);
      this.slot = slot;
      this.amount = amount;
      this.general = general;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      return frame[slot] instanceof Long x && Ints.sumFits(x, amount)
          ? (Object) (x + amount)
          : general.run(machine, frame);
    }
  }

  /** The likes of {@code n < 2}. */
  private static final class CompareWithConstant extends Code {
    private final int slot;
    private final int accepted;
    private final long bound;
    private final Code general;

    CompareWithConstant(int slot, int accepted, long bound, Code general) {
      super(true);
      this.slot = slot;
      this.accepted = accepted;
      this.bound = bound;
      this.general = general;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      return test(machine, frame);
    }

    @Override
    boolean test(Machine machine, Object[] frame) {
      return frame[slot] instanceof Long x
          ? accepts(accepted, x, bound)
          : general.test(machine, frame);
    }
  }

  private static final class Add extends Calls.Binary {
    Add(Primitive.Binary slow, Code left, Code right, Span span) {
      super(slow, left, right, span);
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      Object a = value(left, machine, frame);
      Object b = value(right, machine, frame);
      return a instanceof Long x && b instanceof Long y && Ints.sumFits(x, y)
          ? (Object) (x + y)
          : call(machine, a, b);
    }
  }

  private static final class Subtract extends Calls.Binary {
    Subtract(Primitive.Binary slow, Code left, Code right, Span span) {
      super(slow, left, right, span);
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      Object a = value(left, machine, frame);
      Object b = value(right, machine, frame);
      return a instanceof Long x && b instanceof Long y && Ints.differenceFits(x, y)
          ? (Object) (x - y)
          : call(machine, a, b);
    }
  }

  private static final class Compare extends Calls.Binary {
    private final int accepted;

    Compare(int accepted, Primitive.Binary slow, Code left, Code right, Span span) {
      super(slow, left, right, span);
      this.accepted = accepted;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      return test(machine, frame);
    }

    @Override
    boolean test(Machine machine, Object[] frame) {
      Object a = value(left, machine, frame);
      Object b = value(right, machine, frame);
      if (a instanceof Long x && b instanceof Long y) {
        return accepts(accepted, x, y);
      }
      return (Boolean) call(machine, a, b);
    }
  }
}
