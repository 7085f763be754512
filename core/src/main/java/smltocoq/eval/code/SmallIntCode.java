package smltocoq.eval.code;

import smltocoq.eval.runtime.Atom;
import smltocoq.eval.runtime.CompiledCode;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.source.Span;
import smltocoq.types.NumberTypes;
import smltocoq.types.Ref;

/** Fast paths for operators on small ints. Anything else falls back on the Basis function. */
public final class SmallIntCode {
  private static final int BELOW = 1;
  private static final int SAME = 2;
  private static final int ABOVE = 4;

  private SmallIntCode() {}

  /** The code for a primitive of a pair, which may be a member of the Basis. */
  public static CompiledCode apply(
      Ref member, Primitive.Binary slow, CompiledCode left, CompiledCode right, Span span) {
    String name = member instanceof Ref.Basis basis ? basis.qualifiedName() : "";
    int spare =
        member instanceof Ref.Basis basis && basis.mayOverflow()
            ? Long.SIZE - NumberTypes.SMLNJ_INT_BITS
            : 0;
    int accepted = acceptedOrders(name);
    boolean adds = name.equals("Int.+");
    boolean subtracts = name.equals("Int.-");
    if (left instanceof Atom.Local local
        && right instanceof Atom.Constant constant
        && constant.value instanceof Long number
        && number != Long.MIN_VALUE) {
      CallCode.Binary general = new CallCode.Binary(slow, left, right, span);
      if (accepted != 0) {
        return new CompareWithConstant(local.slot, accepted, number, general);
      }
      if (adds || subtracts) {
        return new AddConstant(local.slot, adds ? number : -number, spare, general);
      }
    }
    if (accepted != 0) {
      return new Compare(accepted, slow, left, right, span);
    }
    if (adds) {
      return new Add(spare, slow, left, right, span);
    }
    return subtracts
        ? new Subtract(spare, slow, left, right, span)
        : new CallCode.Binary(slow, left, right, span);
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

  /** Whether a result leaves so many of a long's bits unused. */
  private static boolean fits(long result, int spare) {
    return result << spare >> spare == result;
  }

  private static boolean accepts(int accepted, long x, long y) {
    return (accepted & (x < y ? BELOW : x > y ? ABOVE : SAME)) != 0;
  }

  /** The likes of {@code n - 1}. */
  private static final class AddConstant extends CompiledCode {
    private final int slot;
    private final long amount;
    private final int spare;
    private final CompiledCode general;

    AddConstant(int slot, long amount, int spare, CompiledCode general) {
      super(true);
      this.slot = slot;
      this.amount = amount;
      this.spare = spare;
      this.general = general;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      return frame[slot] instanceof Long x && Ints.sumFits(x, amount) && fits(x + amount, spare)
          ? (Object) (x + amount)
          : general.run(machine, frame);
    }
  }

  /** The likes of {@code n < 2}. */
  private static final class CompareWithConstant extends CompiledCode {
    private final int slot;
    private final int accepted;
    private final long bound;
    private final CompiledCode general;

    CompareWithConstant(int slot, int accepted, long bound, CompiledCode general) {
      super(true);
      this.slot = slot;
      this.accepted = accepted;
      this.bound = bound;
      this.general = general;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      return test(machine, frame);
    }

    @Override
    public boolean test(Machine machine, Object[] frame) {
      return frame[slot] instanceof Long x
          ? accepts(accepted, x, bound)
          : general.test(machine, frame);
    }
  }

  private static final class Add extends CallCode.Binary {
    private final int spare;

    Add(int spare, Primitive.Binary slow, CompiledCode left, CompiledCode right, Span span) {
      super(slow, left, right, span);
      this.spare = spare;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      Object a = value(left, machine, frame);
      Object b = value(right, machine, frame);
      return a instanceof Long x && b instanceof Long y && Ints.sumFits(x, y) && fits(x + y, spare)
          ? (Object) (x + y)
          : call(machine, a, b);
    }
  }

  private static final class Subtract extends CallCode.Binary {
    private final int spare;

    Subtract(int spare, Primitive.Binary slow, CompiledCode left, CompiledCode right, Span span) {
      super(slow, left, right, span);
      this.spare = spare;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      Object a = value(left, machine, frame);
      Object b = value(right, machine, frame);
      return a instanceof Long x
              && b instanceof Long y
              && Ints.differenceFits(x, y)
              && fits(x - y, spare)
          ? (Object) (x - y)
          : call(machine, a, b);
    }
  }

  private static final class Compare extends CallCode.Binary {
    private final int accepted;

    Compare(int accepted, Primitive.Binary slow, CompiledCode left, CompiledCode right, Span span) {
      super(slow, left, right, span);
      this.accepted = accepted;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      return test(machine, frame);
    }

    @Override
    public boolean test(Machine machine, Object[] frame) {
      Object a = value(left, machine, frame);
      Object b = value(right, machine, frame);
      if (a instanceof Long x && b instanceof Long y) {
        return accepts(accepted, x, y);
      }
      return (Boolean) call(machine, a, b);
    }
  }
}
