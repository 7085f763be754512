package smltocoq.eval.print;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Function;
import smltocoq.eval.runtime.Ints;

/** Writes reals in the formats of {@code Real.fmt}. */
public final class RealFormat {
  /** The significant digits of {@code Real.toString}. */
  public static final int DEFAULT_DIGITS = 12;

  private static final int SMALLEST_FIXED_EXPONENT = -6;

  private RealFormat() {}

  public static boolean signBit(double x) {
    return Double.doubleToRawLongBits(x) < 0;
  }

  /** {@code FIX}: the given number of digits after the point. */
  public static String fixed(double x, int digits) {
    return signed(x, size -> size.setScale(digits, RoundingMode.HALF_EVEN).toPlainString());
  }

  /** {@code SCI}: one digit, then the given number after the point, then the exponent. */
  public static String scientific(double x, int digits) {
    return signed(x, size -> withExponent(rounded(size, digits + 1), digits));
  }

  /** {@code GEN}: at most the given number of significant digits, in the notation that suits. */
  public static String general(double x, int digits) {
    return signed(x, size -> general(rounded(size, digits).stripTrailingZeros(), digits));
  }

  private static String general(BigDecimal size, int digits) {
    int exponent = exponent(size);
    if (exponent < SMALLEST_FIXED_EXPONENT || exponent >= digits) {
      return withExponent(size, size.precision() - 1);
    }
    return size.setScale(Math.max(1, size.scale()), RoundingMode.UNNECESSARY).toPlainString();
  }

  /** The decimal with the fewest digits that reads back as the magnitude of a finite real. */
  public static BigDecimal shortest(double x) {
    BigDecimal exact = new BigDecimal(Math.abs(x));
    int digits = 1;
    while (Double.parseDouble(rounded(exact, digits).toString()) != Math.abs(x)) {
      digits++;
    }
    return rounded(exact, digits).stripTrailingZeros();
  }

  /** The power of ten of the first digit. */
  public static int exponent(BigDecimal size) {
    return size.signum() == 0 ? 0 : size.precision() - size.scale() - 1;
  }

  private static String signed(double x, Function<BigDecimal, String> magnitude) {
    if (Double.isNaN(x)) {
      return "nan";
    }
    return (signBit(x) ? "~" : "")
        + (Double.isInfinite(x) ? "inf" : magnitude.apply(new BigDecimal(Math.abs(x))));
  }

  private static BigDecimal rounded(BigDecimal size, int digits) {
    return size.round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static String withExponent(BigDecimal size, int decimals) {
    int exponent = exponent(size);
    BigDecimal mantissa =
        size.scaleByPowerOfTen(-exponent).setScale(decimals, RoundingMode.UNNECESSARY);
    return mantissa.toPlainString() + "E" + Ints.show((long) exponent);
  }
}
