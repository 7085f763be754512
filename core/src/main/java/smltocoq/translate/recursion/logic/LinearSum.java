package smltocoq.translate.recursion.logic;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A sum of integer multiples of unknowns, plus a constant. No coefficient is zero. */
public record LinearSum(Map<SymbolicValue, BigInteger> terms, BigInteger constant) {
  public static final LinearSum ZERO = of(0);

  public static LinearSum of(long constant) {
    return of(BigInteger.valueOf(constant));
  }

  public static LinearSum of(BigInteger constant) {
    return new LinearSum(Map.of(), constant);
  }

  public static LinearSum unknown(SymbolicValue value) {
    return new LinearSum(Map.of(value, BigInteger.ONE), BigInteger.ZERO);
  }

  public boolean isConstant() {
    return terms.isEmpty();
  }

  BigInteger coefficient(SymbolicValue unknown) {
    return terms.getOrDefault(unknown, BigInteger.ZERO);
  }

  public LinearSum plus(long amount) {
    return new LinearSum(terms, constant.add(BigInteger.valueOf(amount)));
  }

  public LinearSum plus(LinearSum other) {
    if (isConstant() || other.isConstant()) {
      return new LinearSum(isConstant() ? other.terms : terms, constant.add(other.constant));
    }
    Map<SymbolicValue, BigInteger> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((unknown, coefficient) -> sum.merge(unknown, coefficient, BigInteger::add));
    sum.values().removeIf(coefficient -> coefficient.signum() == 0);
    return new LinearSum(Collections.unmodifiableMap(sum), constant.add(other.constant));
  }

  public LinearSum minus(LinearSum other) {
    return plus(other.negated());
  }

  public LinearSum negated() {
    return times(-1);
  }

  public LinearSum times(BigInteger factor) {
    if (factor.signum() == 0) {
      return ZERO;
    } else if (isConstant() || factor.equals(BigInteger.ONE)) {
      return new LinearSum(terms, constant.multiply(factor));
    }
    Map<SymbolicValue, BigInteger> product = new LinkedHashMap<>(terms);
    product.replaceAll((unknown, coefficient) -> coefficient.multiply(factor));
    return new LinearSum(Collections.unmodifiableMap(product), constant.multiply(factor));
  }

  public LinearSum times(long factor) {
    return times(BigInteger.valueOf(factor));
  }

  /** The sum with coprime coefficients that is at least zero at the same integers as this one. */
  LinearSum tightened() {
    BigInteger divisor = BigInteger.ZERO;
    for (BigInteger coefficient : terms.values()) {
      divisor = divisor.equals(BigInteger.ONE) ? divisor : divisor.gcd(coefficient);
    }
    return dividedBy(divisor);
  }

  private LinearSum dividedBy(BigInteger divisor) {
    if (divisor.compareTo(BigInteger.ONE) <= 0) {
      return this;
    }
    Map<SymbolicValue, BigInteger> divided = new LinkedHashMap<>(terms);
    divided.replaceAll((unknown, coefficient) -> coefficient.divide(divisor));
    BigInteger floor = constant.subtract(constant.mod(divisor)).divide(divisor);
    return new LinearSum(Collections.unmodifiableMap(divided), floor);
  }
}
