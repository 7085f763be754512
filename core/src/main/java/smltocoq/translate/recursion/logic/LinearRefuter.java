package smltocoq.translate.recursion.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Refutes formulas by case splits and Fourier-Motzkin elimination with rounding.
 *
 * <p>It is sound, and on purpose weaker than Coq's {@code lia}: what it proves, {@code lia} proves
 * quickly. It gives up after a fixed number of steps, so its answer never depends on the clock.
 */
public final class LinearRefuter {
  private static final int MAX_CASES = 400;
  private static final int MAX_INEQUALITIES = 150;

  private final boolean propagating;
  private int cases;

  private LinearRefuter(boolean propagating) {
    this.propagating = propagating;
  }

  /** Whether no integers satisfy the formula. False may also mean that the search gave up. */
  public static boolean refutes(Formula formula) {
    return new LinearRefuter(false).refute(List.of(), List.of(formula));
  }

  /** The same, but it gets further, as it spends no step on a case that is plainly settled. */
  public static boolean refutesWithPropagation(Formula formula) {
    return new LinearRefuter(true).refute(List.of(), List.of(formula));
  }

  private boolean refute(List<LinearSum> known, List<Formula> pending) {
    if (++cases > MAX_CASES) {
      return false;
    }
    List<LinearSum> inequalities = new ArrayList<>(known);
    List<Formula.Any> choices = new ArrayList<>();
    pending.forEach(formula -> sort(formula, inequalities, choices));
    for (int before = -1; propagating && before < inequalities.size(); ) {
      before = inequalities.size();
      Map<Map<SymbolicValue, BigInteger>, BigInteger> least = new HashMap<>();
      inequalities.forEach(sum -> least.merge(sum.terms(), sum.constant(), BigInteger::min));
      List<Formula> open = choices.stream().map(choice -> settled(choice, least)).toList();
      choices.clear();
      open.forEach(formula -> sort(formula, inequalities, choices));
    }
    if (choices.contains(Formula.of(false)) || contradictory(inequalities)) {
      return true;
    }
    if (choices.isEmpty()) {
      return false;
    }
    for (Formula alternative : choices.get(0).parts()) {
      List<Formula> rest = new ArrayList<>(choices);
      rest.set(0, alternative);
      if (!refute(inequalities, rest)) {
        return false;
      }
    }
    return true;
  }

  /** The formula without the inequalities that one known inequality decides. */
  private static Formula settled(
      Formula formula, Map<Map<SymbolicValue, BigInteger>, BigInteger> least) {
    if (formula instanceof Formula.NonNegative inequality) {
      LinearSum sum = inequality.sum();
      BigInteger same = least.get(sum.terms());
      BigInteger opposite = least.get(sum.negated().terms());
      if (same != null && same.compareTo(sum.constant()) <= 0) {
        return Formula.of(true);
      }
      return opposite != null && opposite.add(sum.constant()).signum() < 0
          ? Formula.of(false)
          : formula;
    }
    List<Formula> parts = formula.parts().stream().map(part -> settled(part, least)).toList();
    return formula instanceof Formula.All ? Formula.all(parts) : Formula.any(parts);
  }

  private static void sort(
      Formula formula, List<LinearSum> inequalities, List<Formula.Any> choices) {
    if (formula instanceof Formula.NonNegative inequality) {
      inequalities.add(inequality.sum());
    } else if (formula instanceof Formula.All all) {
      all.parts().forEach(part -> sort(part, inequalities, choices));
    } else {
      choices.add((Formula.Any) formula);
    }
  }

  /** Whether the sums cannot all be at least zero. */
  private static boolean contradictory(List<LinearSum> sums) {
    List<LinearSum> system = sums;
    while (system.size() <= MAX_INEQUALITIES) {
      Map<Map<SymbolicValue, BigInteger>, LinearSum> strongest = new LinkedHashMap<>();
      for (LinearSum sum : system) {
        if (!sum.isConstant()) {
          LinearSum tight = sum.tightened();
          strongest.merge(
              tight.terms(), tight, (a, b) -> a.constant().compareTo(b.constant()) <= 0 ? a : b);
        } else if (sum.constant().signum() < 0) {
          return true;
        }
      }
      if (strongest.isEmpty()) {
        return false;
      }
      system = eliminate(List.copyOf(strongest.values()));
    }
    return false;
  }

  private static List<LinearSum> eliminate(List<LinearSum> system) {
    SymbolicValue unknown = cheapest(system);
    List<LinearSum> result = new ArrayList<>();
    for (LinearSum lower : system) {
      BigInteger up = lower.coefficient(unknown);
      if (up.signum() == 0) {
        result.add(lower);
      } else if (up.signum() > 0) {
        for (LinearSum upper : system) {
          BigInteger down = upper.coefficient(unknown).negate();
          if (down.signum() > 0) {
            result.add(lower.times(down).plus(upper.times(up)));
          }
        }
      }
    }
    return result;
  }

  /** Prefers an unknown with coefficients of one, whose elimination forgets no divisibility. */
  private static SymbolicValue cheapest(List<LinearSum> system) {
    Map<SymbolicValue, BigInteger> weights = new LinkedHashMap<>();
    for (LinearSum sum : system) {
      sum.terms().forEach((unknown, k) -> weights.merge(unknown, weight(k), BigInteger::add));
    }
    return Collections.min(weights.entrySet(), (a, b) -> a.getValue().compareTo(b.getValue()))
        .getKey();
  }

  private static BigInteger weight(BigInteger coefficient) {
    return coefficient.abs().equals(BigInteger.ONE) ? BigInteger.ONE : coefficient.pow(4);
  }
}
