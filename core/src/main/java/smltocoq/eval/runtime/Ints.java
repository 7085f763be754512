package smltocoq.eval.runtime;

import java.math.BigInteger;

/** Arithmetic on unbounded ints. One that fits a {@link Long} is always held as one. */
public final class Ints {
  private Ints() {}

  public static Object of(BigInteger value) {
    int bits = value.bitLength();
    if (bits > EvaluationLimits.INT_BITS) {
      throw EvaluationLimits.intTooLarge();
    }
    return bits < Long.SIZE ? (Object) value.longValue() : value;
  }

  public static BigInteger big(Object value) {
    Object plain = Watched.read(value);
    return plain instanceof Long small ? BigInteger.valueOf(small) : (BigInteger) plain;
  }

  /** The nearest Java int, which is as good as the value itself for checking a bound. */
  public static int clamped(Object value) {
    long near =
        Watched.read(value) instanceof Long small ? small : big(value).signum() * Long.MAX_VALUE;
    return (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, near));
  }

  public static boolean sumFits(long x, long y) {
    return ((x ^ (x + y)) & (y ^ (x + y))) >= 0;
  }

  public static boolean differenceFits(long x, long y) {
    return ((x ^ y) & (x ^ (x - y))) >= 0;
  }

  public static Object add(Object a, Object b) {
    return a instanceof Long x && b instanceof Long y && sumFits(x, y)
        ? (Object) (x + y)
        : of(big(a).add(big(b)));
  }

  public static Object subtract(Object a, Object b) {
    return a instanceof Long x && b instanceof Long y && differenceFits(x, y)
        ? (Object) (x - y)
        : of(big(a).subtract(big(b)));
  }

  public static Object multiply(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && Math.multiplyHigh(x, y) == (x * y) >> 63) {
      return x * y;
    }
    if (big(a).bitLength() + big(b).bitLength() > EvaluationLimits.INT_BITS + 1) {
      throw EvaluationLimits.intTooLarge();
    }
    return of(big(a).multiply(big(b)));
  }

  /** The quotient, rounded towards negative infinity. */
  public static Object div(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && y > 0) {
      return Math.floorDiv(x, y);
    }
    BigInteger[] parts = big(a).divideAndRemainder(divisor(b));
    return of(parts[1].signum() == -big(b).signum() ? parts[0].subtract(BigInteger.ONE) : parts[0]);
  }

  /** The remainder that has the divisor's sign. */
  public static Object mod(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && y != 0) {
      return Math.floorMod(x, y);
    }
    BigInteger rest = big(a).remainder(divisor(b));
    return of(rest.signum() == -big(b).signum() ? rest.add(big(b)) : rest);
  }

  /** The quotient, rounded towards zero. */
  public static Object quot(Object a, Object b) {
    return a instanceof Long x && b instanceof Long y && y > 0
        ? (Object) (x / y)
        : of(big(a).divide(divisor(b)));
  }

  /** The remainder that has the dividend's sign. */
  public static Object rem(Object a, Object b) {
    return a instanceof Long x && b instanceof Long y && y != 0
        ? (Object) (x % y)
        : of(big(a).remainder(divisor(b)));
  }

  public static Object negate(Object a) {
    return subtract(0L, a);
  }

  public static int compare(Object a, Object b) {
    return a instanceof Long x && b instanceof Long y
        ? Long.compare(x, y)
        : big(a).compareTo(big(b));
  }

  /** The decimal numeral, with SML's minus sign. */
  public static String show(Object value) {
    return value.toString().replace('-', '~');
  }

  private static BigInteger divisor(Object value) {
    if (big(value).signum() == 0) {
      throw ExnName.DIV.raised();
    }
    return big(value);
  }
}
