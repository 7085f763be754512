package smltocoq.translate.recursion;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A sum of integer multiples of unknowns, plus a constant. No coefficient is zero. */
record Linear(Map<Value, BigInteger> terms, BigInteger constant) {
  static final Linear ZERO = of(0);

  static Linear of(long constant) {
    return of(BigInteger.valueOf(constant));
  }

  static Linear of(BigInteger constant) {
    return new Linear(Map.of(), constant);
  }

  static Linear unknown(Value value) {
    return new Linear(Map.of(value, BigInteger.ONE), BigInteger.ZERO);
  }

  boolean isConstant() {
    return terms.isEmpty();
  }

  BigInteger coefficient(Value unknown) {
    return terms.getOrDefault(unknown, BigInteger.ZERO);
  }

  Linear plus(long amount) {
    return new Linear(terms, constant.add(BigInteger.valueOf(amount)));
  }

  Linear plus(Linear other) {
    Map<Value, BigInteger> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((unknown, coefficient) -> sum.merge(unknown, coefficient, BigInteger::add));
    sum.values().removeIf(coefficient -> coefficient.signum() == 0);
    return new Linear(Collections.unmodifiableMap(sum), constant.add(other.constant));
  }

  Linear minus(Linear other) {
    return plus(other.negated());
  }

  Linear negated() {
    return times(-1);
  }

  Linear times(BigInteger factor) {
    if (factor.signum() == 0) {
      return ZERO;
    }
    Map<Value, BigInteger> product = new LinkedHashMap<>(terms);
    product.replaceAll((unknown, coefficient) -> coefficient.multiply(factor));
    return new Linear(Collections.unmodifiableMap(product), constant.multiply(factor));
  }

  Linear times(long factor) {
    return times(BigInteger.valueOf(factor));
  }

  /** The sum with coprime coefficients that is at least zero at the same integers as this one. */
  Linear tightened() {
    BigInteger divisor = terms.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    if (divisor.compareTo(BigInteger.ONE) <= 0) {
      return this;
    }
    Map<Value, BigInteger> divided = new LinkedHashMap<>(terms);
    divided.replaceAll((unknown, coefficient) -> coefficient.divide(divisor));
    BigInteger floor = constant.subtract(constant.mod(divisor)).divide(divisor);
    return new Linear(Collections.unmodifiableMap(divided), floor);
  }
}
