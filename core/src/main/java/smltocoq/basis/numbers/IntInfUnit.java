package smltocoq.basis.numbers;

import java.math.BigInteger;
import smltocoq.eval.runtime.EvaluationLimits;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code IntInf}. */
public final class IntInfUnit extends IntUnit {
  public IntInfUnit() {
    super("large");
  }

  @Override
  public String specs() {
    return super.specs()
        + """
        val divMod : int * int -> int * int
        val quotRem : int * int -> int * int
        val pow : int * plain' -> int
        val log2 : int -> plain'
        val orb : int * int -> int
        val xorb : int * int -> int
        val andb : int * int -> int
        val notb : int -> int
        val << : int * word -> int
        val ~>> : int * word -> int
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "divMod" ->
          Primitive.binary((a, b) -> RuntimeValues.tuple(Ints.div(a, b), Ints.mod(a, b)));
      case "quotRem" ->
          Primitive.binary((a, b) -> RuntimeValues.tuple(Ints.quot(a, b), Ints.rem(a, b)));
      case "pow" -> Primitive.binary(IntInfUnit::power);
      case "log2" -> Primitive.unary(IntInfUnit::log2);
      case "orb" -> Primitive.binary((a, b) -> Ints.of(Ints.big(a).or(Ints.big(b))));
      case "xorb" -> Primitive.binary((a, b) -> Ints.of(Ints.big(a).xor(Ints.big(b))));
      case "andb" -> Primitive.binary((a, b) -> Ints.of(Ints.big(a).and(Ints.big(b))));
      case "notb" -> Primitive.unary(n -> Ints.of(Ints.big(n).not()));
      case "<<" -> Primitive.binary((n, by) -> Ints.of(Ints.big(n).shiftLeft(distance(by))));
      case "~>>" -> Primitive.binary((n, by) -> Ints.of(Ints.big(n).shiftRight(distance(by))));
      default -> super.value(name);
    };
  }

  /** A longer shift gives the same result, or the same refusal. */
  private static int distance(Object word) {
    return Math.min(Ints.clamped(word), EvaluationLimits.INT_BITS + 1);
  }

  private static Object log2(Object n) {
    if (sign(n) <= 0) {
      throw ExnName.DOMAIN.raised();
    }
    return Ints.big(n).bitLength() - 1L;
  }

  private static Object power(Object base, Object exponent) {
    BigInteger size = Ints.big(base).abs();
    int times = Ints.clamped(exponent);
    if (size.equals(BigInteger.ONE)) {
      return Ints.big(exponent).testBit(0) ? base : 1L;
    }
    if (times < 0) {
      return Ints.quot(0L, base);
    }
    if ((size.bitLength() - 1L) * times > EvaluationLimits.INT_BITS) {
      throw EvaluationLimits.intTooLarge();
    }
    return Ints.of(Ints.big(base).pow(times));
  }
}
