package smltocoq.translate.recursion.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A statement of linear integer arithmetic, with negations pushed into the inequalities. */
public sealed interface Formula {
  Formula negated();

  /** The formulas directly inside this one. */
  List<Formula> parts();

  /** Visits the sum of each inequality. */
  default void forEachSum(Consumer<LinearSum> action) {
    if (this instanceof NonNegative inequality) {
      action.accept(inequality.sum);
    }
    parts().forEach(part -> part.forEachSum(action));
  }

  /** {@code 0 <= sum}. */
  record NonNegative(LinearSum sum) implements Formula {
    @Override
    public Formula negated() {
      return less(sum, LinearSum.ZERO);
    }

    @Override
    public List<Formula> parts() {
      return List.of();
    }
  }

  /** A conjunction. */
  record All(List<Formula> parts) implements Formula {
    @Override
    public Formula negated() {
      return any(parts.stream().map(Formula::negated).toList());
    }
  }

  /** A disjunction. */
  record Any(List<Formula> parts) implements Formula {
    @Override
    public Formula negated() {
      return all(parts.stream().map(Formula::negated).toList());
    }
  }

  static Formula of(boolean holds) {
    return holds ? new All(List.of()) : new Any(List.of());
  }

  static Formula atMost(LinearSum small, LinearSum large) {
    LinearSum gap = large.minus(small);
    if (gap.isConstant()) {
      return of(gap.constant().signum() >= 0);
    }
    return new NonNegative(gap);
  }

  static Formula less(LinearSum small, LinearSum large) {
    return atMost(small.plus(1), large);
  }

  static Formula equal(LinearSum left, LinearSum right) {
    return atMost(left, right).and(atMost(right, left));
  }

  static Formula all(List<Formula> parts) {
    List<Formula> flat = new ArrayList<>();
    for (Formula part : parts) {
      if (part instanceof All nested) {
        flat.addAll(nested.parts);
      } else if (part instanceof Any any && any.parts.isEmpty()) {
        return part;
      } else {
        flat.add(part);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new All(flat);
  }

  static Formula any(List<Formula> parts) {
    List<Formula> flat = new ArrayList<>();
    for (Formula part : parts) {
      if (part instanceof Any nested) {
        flat.addAll(nested.parts);
      } else if (part instanceof All all && all.parts.isEmpty()) {
        return part;
      } else {
        flat.add(part);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new Any(flat);
  }

  default Formula and(Formula other) {
    return all(List.of(this, other));
  }

  default Formula or(Formula other) {
    return any(List.of(this, other));
  }

  /** {@code yes} where this holds, and {@code no} elsewhere. */
  default Formula choose(Formula yes, Formula no) {
    return and(yes).or(negated().and(no));
  }

  default Formula implies(Formula conclusion) {
    return negated().or(conclusion);
  }
}
