package smltocoq.basis.numbers;

import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.text.Cursor;
import smltocoq.basis.text.StringCvtUnit;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code Int32} and its kin: the operations of unbounded ints, with their results checked. */
public final class SizedIntUnit implements BasisUnit {
  private final BasisUnit unbounded = new IntInfUnit();
  private final int size;

  public SizedIntUnit(int size) {
    this.size = size;
  }

  @Override
  public String specs() {
    return new IntUnit("int" + size).specs();
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "precision" -> RuntimeValues.some((long) size);
      case "minInt" -> RuntimeValues.some(-1L << (size - 1));
      case "maxInt" -> RuntimeValues.some(~(-1L << (size - 1)));
      case "fromInt", "fromLarge" -> Primitive.unary(this::checked);
      case "+", "-", "*", "div", "quot" -> {
        Primitive.Binary exact = (Primitive.Binary) unbounded.value(name);
        yield Primitive.binary((m, a, b) -> checked(exact.call(m, a, b)));
      }
      case "~", "abs" -> {
        Object exact = unbounded.value(name);
        yield Primitive.unary((m, n) -> checked(m.apply(exact, n)));
      }
      case "scan" -> Primitive.unary(radix -> Cursor.scan(scanner(StringCvtUnit.radix(radix))));
      case "fromString" -> Cursor.fromString(scanner(10));
      default -> unbounded.value(name);
    };
  }

  Object checked(Object n) {
    if (n instanceof Long small && small << (Long.SIZE - size) >> (Long.SIZE - size) == small) {
      return n;
    }
    throw ExnName.OVERFLOW.raised();
  }

  private Cursor.Scanner scanner(int radix) {
    return cursor -> {
      Object n = IntUnit.scanner(radix).scan(cursor);
      return n == null ? null : checked(n);
    };
  }
}
