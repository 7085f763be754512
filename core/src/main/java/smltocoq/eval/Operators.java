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
    return switch (name) {
      case "Int.+" -> new Add(slow, left, right, span);
      case "Int.-" -> new Subtract(slow, left, right, span);
      case "Int.<" -> new Compare(BELOW, slow, left, right, span);
      case "Int.<=" -> new Compare(BELOW | SAME, slow, left, right, span);
      case "Int.>" -> new Compare(ABOVE, slow, left, right, span);
      case "Int.>=" -> new Compare(ABOVE | SAME, slow, left, right, span);
      case "=" -> new Compare(SAME, slow, left, right, span);
      case "<>" -> new Compare(BELOW | ABOVE, slow, left, right, span);
      default -> new Calls.Binary(slow, left, right, span);
    };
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
        return (accepted & (x < y ? BELOW : x > y ? ABOVE : SAME)) != 0;
      }
      return (Boolean) call(machine, a, b);
    }
  }
}
