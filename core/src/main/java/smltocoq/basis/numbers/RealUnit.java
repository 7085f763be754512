package smltocoq.basis.numbers;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Ordering;
import smltocoq.basis.text.Cursor;
import smltocoq.eval.print.RealFormat;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code Real} and {@code LargeReal}: IEEE doubles. */
public final class RealUnit implements BasisUnit {
  private static final int PRECISION = 53;
  private static final int DEFAULT_DECIMALS = 6;

  /** No real has more digits than this that are not zero. */
  private static final int MAX_DIGITS = 10_000;

  @Override
  public String specs() {
    return """
        type real = real
        val radix : int
        val precision : int
        val maxFinite : real
        val minPos : real
        val minNormalPos : real
        val posInf : real
        val negInf : real
        val + : real * real -> real
        val - : real * real -> real
        val * : real * real -> real
        val / : real * real -> real
        val rem : real * real -> real
        val *+ : real * real * real -> real
        val *- : real * real * real -> real
        val ~ : real -> real
        val abs : real -> real
        val min : real * real -> real
        val max : real * real -> real
        val sign : real -> int
        val signBit : real -> bool
        val sameSign : real * real -> bool
        val copySign : real * real -> real
        val compareReal : real * real -> IEEEReal.real_order
        val == : real * real -> bool
        val != : real * real -> bool
        val ?= : real * real -> bool
        val unordered : real * real -> bool
        val isFinite : real -> bool
        val isNan : real -> bool
        val isNormal : real -> bool
        val class : real -> IEEEReal.float_class
        val toManExp : real -> {man : real, exp : int}
        val fromManExp : {man : real, exp : int} -> real
        val split : real -> {whole : real, frac : real}
        val realMod : real -> real
        val nextAfter : real * real -> real
        val checkFloat : real -> real
        val realFloor : real -> real
        val realCeil : real -> real
        val realTrunc : real -> real
        val realRound : real -> real
        val floor : real -> int
        val ceil : real -> int
        val trunc : real -> int
        val round : real -> int
        val toInt : IEEEReal.rounding_mode -> real -> int
        val toLargeInt : IEEEReal.rounding_mode -> real -> large
        val fromInt : int -> real
        val fromLargeInt : large -> real
        val toLarge : real -> real
        val fromLarge : IEEEReal.rounding_mode -> real -> real
        val fmt : StringCvt.realfmt -> real -> string
        val toString : real -> string
        val scan : (char, 'a) StringCvt.reader -> (real, 'a) StringCvt.reader
        val fromString : string -> real option
        val toDecimal : real -> IEEEReal.decimal_approx
        val fromDecimal : IEEEReal.decimal_approx -> real option
        """
        + Ordering.specs("real")
        + new MathUnit().nestedAs("Math");
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "radix" -> 2L;
      case "precision" -> (long) PRECISION;
      case "maxFinite" -> Double.MAX_VALUE;
      case "minPos" -> Double.MIN_VALUE;
      case "minNormalPos" -> Double.MIN_NORMAL;
      case "posInf" -> Double.POSITIVE_INFINITY;
      case "negInf" -> Double.NEGATIVE_INFINITY;
      case "+" -> Primitive.binary((Double a, Double b) -> a + b);
      case "-" -> Primitive.binary((Double a, Double b) -> a - b);
      case "*" -> Primitive.binary((Double a, Double b) -> a * b);
      case "/" -> Primitive.binary((Double a, Double b) -> a / b);
      case "rem" -> Primitive.binary((Double a, Double b) -> a % b);
      case "*+" -> Primitive.ternary((Machine m, Double a, Double b, Double c) -> a * b + c);
      case "*-" -> Primitive.ternary((Machine m, Double a, Double b, Double c) -> a * b - c);
      case "~" -> Primitive.unary((Double x) -> -x);
      case "abs" -> Primitive.unary((Double x) -> Math.abs(x));
      case "min" -> Primitive.binary((Double a, Double b) -> a < b || b.isNaN() ? a : b);
      case "max" -> Primitive.binary((Double a, Double b) -> a > b || b.isNaN() ? a : b);
      case "sign" -> Primitive.unary((Double x) -> (long) Math.signum(number(x, ExnName.DOMAIN)));
      case "signBit" -> Primitive.unary(RealFormat::signBit);
      case "sameSign" ->
          Primitive.binary((Double a, Double b) -> RealFormat.signBit(a) == RealFormat.signBit(b));
      case "copySign" -> Primitive.binary((Double a, Double b) -> Math.copySign(a, b));
      case "isFinite" -> Primitive.unary(Double::isFinite);
      case "isNan" -> Primitive.unary((Double x) -> x.isNaN());
      case "isNormal" -> Primitive.unary((Double x) -> IeeeRealUnit.classOf(x).equals("NORMAL"));
      case "class" ->
          Primitive.unary((Double x) -> IeeeRealUnit.floatClass(IeeeRealUnit.classOf(x)));
      case "toManExp" -> Primitive.unary(RealUnit::toManExp);
      case "fromManExp" ->
          Primitive.binary((Object exp, Double man) -> Math.scalb(man, Ints.clamped(exp)));
      case "split" -> Primitive.unary((Double x) -> RuntimeValues.tuple(fraction(x), truncate(x)));
      case "realMod" -> Primitive.unary(RealUnit::fraction);
      case "nextAfter" -> Primitive.binary(RealUnit::nextAfter);
      case "checkFloat" -> Primitive.unary((Double x) -> finite(x, ExnName.DIV));
      default -> comparisonOrConversion(name);
    };
  }

  private static Object comparisonOrConversion(String name) {
    return switch (name) {
      case "compare" -> Primitive.binary(RealUnit::compare);
      case "compareReal" -> Primitive.binary(IeeeRealUnit::realOrder);
      case "<" -> Primitive.binary((Double a, Double b) -> a < b);
      case "<=" -> Primitive.binary((Double a, Double b) -> a <= b);
      case ">" -> Primitive.binary((Double a, Double b) -> a > b);
      case ">=" -> Primitive.binary((Double a, Double b) -> a >= b);
      case "==" -> Primitive.binary((Double a, Double b) -> a.doubleValue() == b);
      case "!=" -> Primitive.binary((Double a, Double b) -> a.doubleValue() != b);
      case "?=" -> Primitive.binary((Double a, Double b) -> !(a < b || a > b));
      case "unordered" -> Primitive.binary((Double a, Double b) -> a.isNaN() || b.isNaN());
      case "realFloor" -> Primitive.unary(Math::floor);
      case "realCeil" -> Primitive.unary(Math::ceil);
      case "realTrunc" -> Primitive.unary(RealUnit::truncate);
      case "realRound" -> Primitive.unary(Math::rint);
      case "floor" -> Primitive.unary((Double x) -> toInt(Math.floor(x)));
      case "ceil" -> Primitive.unary((Double x) -> toInt(Math.ceil(x)));
      case "trunc" -> Primitive.unary((Double x) -> toInt(truncate(x)));
      case "round" -> Primitive.unary((Double x) -> toInt(Math.rint(x)));
      case "toInt", "toLargeInt" ->
          Primitive.curried((Machine m, Data mode, Double x) -> toInt(round(mode, x)));
      case "fromInt", "fromLargeInt" -> Primitive.unary(Number::doubleValue);
      case "toLarge" -> Primitive.unary(x -> x);
      case "fromLarge" -> Primitive.curried((m, mode, x) -> x);
      case "fmt" -> Primitive.unary(RealUnit::formatter);
      case "toString" ->
          Primitive.unary((Double x) -> RealFormat.general(x, RealFormat.DEFAULT_DIGITS));
      case "scan" -> Cursor.scan(cursor -> toReal(Decimal.scan(cursor)));
      case "fromString" -> Cursor.fromString(cursor -> toReal(Decimal.scan(cursor)));
      case "toDecimal" -> Primitive.unary((Machine m, Double x) -> Decimal.of(x).toRecord(m));
      case "fromDecimal" ->
          Primitive.unary(
              (Machine m, Object[] fields) ->
                  RuntimeValues.option(Decimal.realOfRecord(m, fields)));
      default -> throw BasisUnit.unknown(name);
    };
  }

  private static double number(double x, ExnName ifNan) {
    if (Double.isNaN(x)) {
      throw ifNan.raised();
    }
    return x;
  }

  private static double finite(double x, ExnName ifNan) {
    if (Double.isInfinite(x)) {
      throw ExnName.OVERFLOW.raised();
    }
    return number(x, ifNan);
  }

  private static Object compare(double a, double b) {
    double left = number(a, IeeeRealUnit.UNORDERED);
    double right = number(b, IeeeRealUnit.UNORDERED);
    return RuntimeValues.order(left < right ? -1 : left > right ? 1 : 0);
  }

  private static Object toManExp(double x) {
    if (x == 0 || !Double.isFinite(x)) {
      return RuntimeValues.tuple(0L, x);
    }
    int lift = Math.abs(x) < Double.MIN_NORMAL ? PRECISION : 0;
    int exponent = Math.getExponent(Math.scalb(x, lift)) - lift + 1;
    return RuntimeValues.tuple((long) exponent, Math.scalb(x, -exponent));
  }

  private static double truncate(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  private static double fraction(double x) {
    return Math.copySign(Double.isInfinite(x) ? 0.0 : x - truncate(x), x);
  }

  private static double nextAfter(double from, double towards) {
    return from == towards || (Double.isInfinite(from) && !Double.isNaN(towards))
        ? from
        : Math.nextAfter(from, towards);
  }

  private static double round(Data mode, double x) {
    return switch (mode.name()) {
      case "TO_NEGINF" -> Math.floor(x);
      case "TO_POSINF" -> Math.ceil(x);
      case "TO_ZERO" -> truncate(x);
      default -> Math.rint(x);
    };
  }

  private static Object toInt(double whole) {
    return Math.abs(finite(whole, ExnName.DOMAIN)) < 0x1p63
        ? (Object) (long) whole
        : Ints.of(new BigDecimal(whole).toBigInteger());
  }

  private static @Nullable Object toReal(@Nullable Decimal decimal) {
    return decimal == null ? null : decimal.toReal();
  }

  private static Primitive formatter(Data format) {
    if (format.name().equals("EXACT")) {
      return Primitive.unary((Double x) -> x.isNaN() ? "nan" : Decimal.of(x).text());
    }
    boolean general = format.name().equals("GEN");
    Object given = RuntimeValues.contents(format.argument());
    int usual = general ? RealFormat.DEFAULT_DIGITS : DEFAULT_DECIMALS;
    int digits = given == null ? usual : Ints.clamped(given);
    if (digits < (general ? 1 : 0) || digits > MAX_DIGITS) {
      throw ExnName.SIZE.raised();
    }
    return Primitive.unary(
        (Double x) ->
            switch (format.name()) {
              case "SCI" -> RealFormat.scientific(x, digits);
              case "FIX" -> RealFormat.fixed(x, digits);
              default -> RealFormat.general(x, digits);
            });
  }
}
