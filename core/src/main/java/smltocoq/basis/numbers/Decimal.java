package smltocoq.basis.numbers;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.basis.support.Lists;
import smltocoq.basis.text.Cursor;
import smltocoq.eval.print.RealFormat;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.RuntimeValues;

/**
 * An {@code IEEEReal.decimal_approx}: the number 0.digits times ten to the exponent.
 *
 * @param kind the name of its {@code float_class}
 */
record Decimal(String kind, boolean negative, String digits, Object exponent) {
  /** Beyond this exponent every decimal is zero or infinite as a real. */
  private static final int FAR = 100_000_000;

  static Decimal of(double x) {
    String kind = IeeeRealUnit.classOf(x);
    if (x == 0 || !Double.isFinite(x)) {
      return new Decimal(kind, RealFormat.signBit(x), "", 0L);
    }
    BigDecimal size = RealFormat.shortest(x);
    return new Decimal(
        kind, x < 0, size.unscaledValue().toString(), RealFormat.exponent(size) + 1L);
  }

  /** The SML record as a decimal, whatever its digits are. */
  static Decimal fromRecord(Machine machine, Object[] fields) {
    StringBuilder digits = new StringBuilder();
    for (Object digit : Lists.items(machine, fields[1])) {
      digits.append(Ints.show(digit));
    }
    return new Decimal(
        ((Data) fields[0]).name(), (Boolean) fields[3], digits.toString(), fields[2]);
  }

  /** The real that the SML record stands for; null if it has a digit out of range. */
  static @Nullable Double realOfRecord(Machine machine, Object[] fields) {
    for (Object digit : Lists.items(machine, fields[1])) {
      if (Ints.clamped(digit) < 0 || Ints.clamped(digit) > 9) {
        return null;
      }
    }
    return fromRecord(machine, fields).toReal();
  }

  static @Nullable Decimal scan(Cursor cursor) {
    cursor.skipSpace();
    boolean negative = cursor.acceptSign();
    if (cursor.acceptWord("infinity") || cursor.acceptWord("inf")) {
      return new Decimal("INF", negative, "", 0L);
    }
    if (cursor.acceptWord("nan")) {
      return new Decimal("NAN", negative, "", 0L);
    }
    String whole = cursor.digits(10);
    String digits = whole + fraction(cursor);
    if (digits.isEmpty()) {
      return null;
    }
    Object exponent = exponent(cursor);
    int start = 0;
    int end = digits.length();
    while (start < end && digits.charAt(start) == '0') {
      start++;
    }
    while (start < end && digits.charAt(end - 1) == '0') {
      end--;
    }
    if (start == end) {
      return new Decimal("ZERO", negative, "", 0L);
    }
    long shift = (long) whole.length() - start;
    return new Decimal("NORMAL", negative, digits.substring(start, end), Ints.add(exponent, shift));
  }

  private static String fraction(Cursor cursor) {
    Object start = cursor.state();
    String digits = cursor.accept(".") ? cursor.digits(10) : "";
    if (digits.isEmpty()) {
      cursor.reset(start);
    }
    return digits;
  }

  private static Object exponent(Cursor cursor) {
    Object start = cursor.state();
    if (cursor.accept("eE")) {
      boolean negative = cursor.acceptSign();
      BigInteger size = cursor.numeral(10, List.of());
      if (size != null) {
        return Ints.of(negative ? size.negate() : size);
      }
    }
    cursor.reset(start);
    return 0L;
  }

  Object toRecord(Machine machine) {
    Object items = Lists.of(machine, digits.chars().mapToObj(c -> (long) c - '0').toList());
    return RuntimeValues.tuple(IeeeRealUnit.floatClass(kind), items, exponent, negative);
  }

  double toReal() {
    int near = Math.max(-FAR, Math.min(FAR, Ints.clamped(exponent)));
    double size =
        switch (kind) {
          case "ZERO" -> 0.0;
          case "INF" -> Double.POSITIVE_INFINITY;
          case "NAN" -> Double.NaN;
          default -> Double.parseDouble("0." + digits + "0E" + near);
        };
    return Math.copySign(size, negative ? -1.0 : 1.0);
  }

  String text() {
    String power = exponent.equals(0L) ? "" : "E" + Ints.show(exponent);
    String size =
        switch (kind) {
          case "ZERO" -> "0.0";
          case "INF" -> "inf";
          case "NAN" -> "nan";
          default -> "0." + digits + power;
        };
    return negative ? "~" + size : size;
  }
}
