package smltocoq.induction.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A sum of products of numbered unknowns. Its operations throw {@link ArithmeticException} where a
 * coefficient would overflow.
 *
 * @param terms the coefficient, never zero, of each product; a product lists its unknowns in order
 */
record Polynomial(Map<List<Integer>, Long> terms) {
  private static final int MOST_TERMS = 200;

  static Polynomial constant(long value) {
    return new Polynomial(value == 0 ? Map.of() : Map.of(List.of(), value));
  }

  static Polynomial unknown(int number) {
    return new Polynomial(Map.of(List.of(number), 1L));
  }

  long coefficient(List<Integer> product) {
    return terms.getOrDefault(product, 0L);
  }

  long constantPart() {
    return coefficient(List.of());
  }

  boolean isConstant() {
    return terms.size() == (constantPart() == 0 ? 0 : 1);
  }

  Polynomial plus(long value) {
    return plus(1, constant(value));
  }

  Polynomial minus(Polynomial other) {
    return plus(-1, other);
  }

  /** This, and {@code other} taken {@code factor} times. */
  Polynomial plus(long factor, Polynomial other) {
    Map<List<Integer>, Long> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((product, each) -> add(sum, product, Math.multiplyExact(factor, each)));
    return new Polynomial(sum);
  }

  Polynomial times(long factor) {
    return constant(0).plus(factor, this);
  }

  Polynomial times(Polynomial other) {
    if (terms.size() * other.terms.size() > MOST_TERMS) {
      throw new ArithmeticException("too many terms");
    }
    Map<List<Integer>, Long> result = new LinkedHashMap<>();
    terms.forEach(
        (left, a) ->
            other.terms.forEach(
                (right, b) -> {
                  List<Integer> product = new ArrayList<>(left);
                  product.addAll(right);
                  Collections.sort(product);
                  add(result, product, Math.multiplyExact(a, b));
                }));
    return new Polynomial(result);
  }

  /** The greatest common divisor of the coefficients of the unknowns; 0 if there are none. */
  long divisor() {
    long divisor = 0;
    for (Map.Entry<List<Integer>, Long> term : terms.entrySet()) {
      for (long rest = term.getKey().isEmpty() ? 0 : Math.abs(term.getValue()); rest != 0; ) {
        long next = divisor % rest;
        divisor = rest;
        rest = next;
      }
    }
    return divisor;
  }

  /** The least multiple that is not negative for the same ints. */
  Polynomial tightened() {
    long divisor = divisor();
    if (divisor <= 1) {
      return this;
    }
    Map<List<Integer>, Long> result = new LinkedHashMap<>();
    terms.forEach((product, each) -> add(result, product, Math.floorDiv(each, divisor)));
    return new Polynomial(result);
  }

  private static void add(Map<List<Integer>, Long> sum, List<Integer> product, long coefficient) {
    long total = Math.addExact(sum.getOrDefault(product, 0L), coefficient);
    if (total == 0) {
      sum.remove(product);
    } else {
      sum.put(product, total);
    }
  }
}
