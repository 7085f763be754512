package smltocoq.induction.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Fourier and Motzkin's elimination over the ints, with each product of unknowns as an unknown. */
final class Elimination {
  private static final int MOST_BOUNDS = 100;

  private Elimination() {}

  /** Whether it is sure that no ints make the first all zero and none of the second negative. */
  static boolean refutes(List<Polynomial> zeros, List<Polynomial> bounds) {
    List<Polynomial> equations = new ArrayList<>(zeros);
    List<Polynomial> rest = new ArrayList<>(bounds);
    while (!equations.isEmpty()) {
      Polynomial zero = equations.remove(equations.size() - 1);
      long divisor = zero.divisor();
      if (divisor == 0 ? zero.constantPart() != 0 : zero.constantPart() % divisor != 0) {
        return true;
      } else if (divisor != 0) {
        Polynomial least = zero.tightened();
        List<Integer> pivot = pivot(least);
        Polynomial positive = least.times(Long.signum(least.coefficient(pivot)));
        equations.replaceAll(each -> without(pivot, each, positive));
        rest.replaceAll(each -> without(pivot, each, positive));
        if (positive.coefficient(pivot) != 1) {
          rest.add(positive);
          rest.add(positive.times(-1));
        }
      }
    }
    return refutes(rest);
  }

  private static List<Integer> pivot(Polynomial zero) {
    return zero.terms().keySet().stream()
        .filter(product -> !product.isEmpty())
        .min(Comparator.comparingLong(product -> Math.abs(zero.coefficient(product))))
        .orElseThrow();
  }

  /** A positive multiple of {@code from}, with so much of {@code by} that the unknown cancels. */
  private static Polynomial without(List<Integer> unknown, Polynomial from, Polynomial by) {
    long coefficient = from.coefficient(unknown);
    return coefficient == 0 ? from : from.times(by.coefficient(unknown)).plus(-coefficient, by);
  }

  private static boolean refutes(List<Polynomial> all) {
    Set<Polynomial> bounds = new LinkedHashSet<>();
    Map<List<Integer>, int[]> signs = new LinkedHashMap<>();
    for (Polynomial bound : all) {
      if (bound.isConstant()) {
        if (bound.constantPart() < 0) {
          return true;
        }
      } else if (bounds.add(bound.tightened())) {
        bound
            .terms()
            .forEach(
                (product, each) ->
                    signs.computeIfAbsent(product, k -> new int[2])[each > 0 ? 0 : 1]++);
      }
    }
    signs.remove(List.<Integer>of());
    if (bounds.isEmpty() || bounds.size() > MOST_BOUNDS) {
      return false;
    }
    List<Integer> unknown =
        Collections.min(
                signs.entrySet(),
                Comparator.comparingInt(each -> each.getValue()[0] * each.getValue()[1]))
            .getKey();
    List<Polynomial> rest = new ArrayList<>();
    for (Polynomial bound : bounds) {
      if (bound.coefficient(unknown) == 0) {
        rest.add(bound);
      } else if (bound.coefficient(unknown) > 0) {
        for (Polynomial upper : bounds) {
          if (upper.coefficient(unknown) < 0) {
            rest.add(without(unknown, upper, bound));
          }
        }
      }
    }
    return refutes(rest);
  }
}
