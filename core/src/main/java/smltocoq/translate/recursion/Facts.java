package smltocoq.translate.recursion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import smltocoq.translate.ir.Global;
import smltocoq.translate.library.LengthFact;
import smltocoq.translate.library.Operation;

/**
 * Decides what coq-lib's {@code sml_decreases} is sure to prove. Each fact here has its counterpart
 * in Termination.v, and this side must never be the stronger.
 */
final class Facts {
  private static final Linear ZERO = Linear.ZERO;

  private final Values values;
  private final Arithmetic arithmetic;
  private final LengthLemmas lemmas;

  Facts(Values values, Arithmetic arithmetic, LengthLemmas lemmas) {
    this.values = values;
    this.arithmetic = arithmetic;
    this.lemmas = lemmas;
  }

  /** Whether the goal follows from the premises and the facts about what they mention. */
  boolean proves(List<Formula> premises, Formula goal) {
    List<Formula> relevant = new ArrayList<>(List.of(goal.negated()));
    List<Formula> others = new ArrayList<>(premises);
    Set<Value> seen = new HashSet<>();
    for (int next = 0; next < relevant.size(); next++) {
      for (Value unknown : unknowns(relevant.get(next))) {
        if (seen.add(unknown)) {
          relevant.add(about(unknown));
        }
      }
      if (next == relevant.size() - 1) {
        moveRelated(others, relevant, seen);
      }
    }
    return Prover.refutes(Formula.all(relevant));
  }

  /** Premises that share nothing with the goal would only multiply the cases. */
  private void moveRelated(List<Formula> others, List<Formula> relevant, Set<Value> seen) {
    Set<Value> roots = new HashSet<>();
    seen.forEach(unknown -> collectRoots(unknown, roots));
    for (Iterator<Formula> each = others.iterator(); each.hasNext(); ) {
      Formula premise = each.next();
      Set<Value> own = new HashSet<>();
      unknowns(premise).forEach(unknown -> collectRoots(unknown, own));
      if (own.isEmpty() || !Collections.disjoint(own, roots)) {
        relevant.add(premise);
        each.remove();
      }
    }
  }

  private static void collectRoots(Value value, Set<Value> roots) {
    if (value.kind() != Value.Kind.LITERAL && roots.add(value)) {
      value.parts().forEach(part -> collectRoots(part, roots));
    }
  }

  private static List<Value> unknowns(Formula formula) {
    List<Value> found = new ArrayList<>();
    formula.forEachSum(sum -> found.addAll(sum.terms().keySet()));
    return found;
  }

  private Formula about(Value unknown) {
    Linear self = Linear.unknown(unknown);
    if (unknown.kind() == Value.Kind.SIZE) {
      return Formula.atMost(ZERO, self)
          .and(aboutSize(self, unknown.label(Weight.class), unknown.part(0)));
    }
    if (unknown.kind() == Value.Kind.CHOICE) {
      return byCases(self, unknown, arithmetic::sum);
    }
    return switch (unknown.operation()) {
      case ABS -> absolute(self, arithmetic.sum(unknown.part(0)));
      case SIZE -> Formula.atMost(ZERO, self).and(aboutString(self, unknown.part(0)));
      case TIMES, DIV, MOD, REM, QUOT, MIN, MAX ->
          aboutOperation(
              unknown, arithmetic.sum(unknown.operand(0)), arithmetic.sum(unknown.operand(1)));
      default -> Formula.of(true);
    };
  }

  private Formula byCases(Linear self, Value choice, Function<Value, Linear> reading) {
    return arithmetic
        .truth(choice.part(0))
        .choose(
            Formula.equal(self, reading.apply(choice.part(1))),
            Formula.equal(self, reading.apply(choice.part(2))));
  }

  private static Formula absolute(Linear self, Linear a) {
    return Formula.atMost(ZERO, a).choose(Formula.equal(self, a), Formula.equal(self, a.negated()));
  }

  private Formula aboutOperation(Value unknown, Linear a, Linear b) {
    Linear self = Linear.unknown(unknown);
    BigInteger number = unknown.operand(1).number();
    boolean byConstant = number != null && number.signum() > 0;
    Formula natural = Formula.atMost(ZERO, a);
    Formula positive = Formula.less(ZERO, b);
    return switch (unknown.operation()) {
      case MIN -> Formula.atMost(a, b).choose(Formula.equal(self, a), Formula.equal(self, b));
      case MAX -> Formula.atMost(a, b).choose(Formula.equal(self, b), Formula.equal(self, a));
      case TIMES ->
          unknown.operand(0) == unknown.operand(1)
              ? Formula.atMost(a, self).and(Formula.atMost(a.negated(), self))
              : Formula.of(true);
      case DIV ->
          byConstant
              ? isRemainder(a.minus(self.times(b.constant())), b)
              : natural
                  .and(positive)
                  .implies(within(ZERO, self, a))
                  .and(
                      Formula.less(ZERO, a)
                          .and(Formula.less(Linear.of(1), b))
                          .implies(Formula.atMost(self.times(2), a)));
      case MOD ->
          byConstant
              ? Formula.equal(
                  self,
                  a.minus(
                      Linear.unknown(values.sibling(Operation.DIV, unknown)).times(b.constant())))
              : positive
                  .implies(isRemainder(self, b))
                  .and(Formula.less(b, ZERO).implies(isRemainder(self.negated(), b.negated())));
      case QUOT -> {
        Linear rest = a.minus(self.times(b.constant()));
        yield byConstant
            ? natural.choose(isRemainder(rest, b), isRemainder(rest.negated(), b))
            : Formula.of(true);
      }
      default ->
          positive
              .implies(within(b.negated().plus(1), self, b.plus(-1)))
              .and(Formula.less(b, ZERO).implies(within(b.plus(1), self, b.negated().plus(-1))));
    };
  }

  private static Formula isRemainder(Linear rest, Linear divisor) {
    return within(ZERO, rest, divisor.plus(-1));
  }

  private static Formula within(Linear low, Linear middle, Linear high) {
    return Formula.atMost(low, middle).and(Formula.atMost(middle, high));
  }

  private Formula aboutString(Linear self, Value string) {
    boolean toEnd =
        string.lengthFact() == LengthFact.CHARACTERS_TO_END
            && string.operand(2).is(Value.Kind.BUILT, "NONE");
    if (!toEnd && string.lengthFact() != LengthFact.N_CHARACTERS) {
      return Formula.of(true);
    }
    Linear start = arithmetic.sum(string.operand(1));
    Linear rest = arithmetic.characters(string.operand(0)).minus(start);
    Linear count = toEnd ? rest : arithmetic.sum(string.operand(2));
    return Formula.atMost(ZERO, start)
        .and(within(ZERO, count, rest))
        .implies(Formula.equal(self, count));
  }

  private Formula aboutSize(Linear self, Weight weight, Value value) {
    if (value.kind() == Value.Kind.CHOICE) {
      return byCases(self, value, branch -> arithmetic.size(weight, branch));
    }
    List<Formula> facts = new ArrayList<>();
    for (Global constructor : arithmetic.constructors(weight)) {
      if (!weight.isLength() && value.isPath() && values.isOpened(value, constructor)) {
        facts.add(
            arithmetic
                .builtBy(value, constructor)
                .implies(Formula.equal(self, arithmetic.sizeIfBuilt(weight, constructor, value))));
      }
    }
    if (weight.kind() == Weight.Kind.LIST) {
      facts.add(aboutList(self, weight, value));
      Linear length = arithmetic.length(value);
      facts.add(weight.isLength() ? aboutLength(self, value) : Formula.atMost(length, self));
    }
    return Formula.all(facts);
  }

  /** What holds however the elements are weighed. */
  private Formula aboutList(Linear self, Weight weight, Value list) {
    Function<Value, Linear> size = other -> arithmetic.size(weight, other);
    if (list.kind() == Value.Kind.PART && list.part(0).lengthFact() == LengthFact.SPLITS_ELEMENTS) {
      Value halves = list.part(0);
      Linear both = size.apply(values.part(halves, 0)).plus(size.apply(values.part(halves, 1)));
      return Formula.equal(both, size.apply(halves.part(1)));
    }
    return switch (list.lengthFact()) {
      case ELEMENTS_OF_BOTH ->
          Formula.equal(self, size.apply(list.operand(0)).plus(size.apply(list.operand(1))));
      case SAME_ELEMENTS -> Formula.equal(self, size.apply(list.part(0)));
      case SOME_ELEMENTS -> Formula.atMost(self, size.apply(list.part(1)));
      case ALL_BUT_FIRST ->
          Formula.less(self, size.apply(list.part(0))).or(Formula.atMost(self, ZERO));
      default -> Formula.of(true);
    };
  }

  private Formula aboutLength(Linear self, Value list) {
    if (list.is(Value.Kind.PART, 1) && list.part(0).is(Value.Kind.CONTENT, Values.CONS)) {
      Linear whole = arithmetic.length(list.part(0).part(0));
      return Formula.less(ZERO, whole).implies(Formula.equal(self.plus(1), whole));
    }
    Value source = list;
    while (source.kind() == Value.Kind.PART) {
      source = source.part(0);
    }
    if (source.kind() == Value.Kind.CALL) {
      return lemmas.about(source);
    }
    return switch (list.lengthFact()) {
      case ALL_BUT_FIRST -> Formula.atMost(arithmetic.length(list.part(0)), self.plus(1));
      case ONE_FOR_EACH -> Formula.equal(self, arithmetic.length(list.part(1)));
      case AT_MOST_ONE_FOR_EACH -> Formula.atMost(self, arithmetic.length(list.part(1)));
      case FIRST_N, ALL_BUT_FIRST_N -> {
        Linear whole = arithmetic.length(list.operand(0));
        Linear count = arithmetic.sum(list.operand(1));
        yield within(ZERO, count, whole)
            .implies(
                Formula.equal(
                    self, list.lengthFact() == LengthFact.FIRST_N ? count : whole.minus(count)));
      }
      default -> Formula.of(true);
    };
  }
}
