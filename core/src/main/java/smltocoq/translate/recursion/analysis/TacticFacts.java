package smltocoq.translate.recursion.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.LengthFact;
import smltocoq.translate.library.Operation;
import smltocoq.translate.recursion.logic.Arithmetic;
import smltocoq.translate.recursion.logic.Formula;
import smltocoq.translate.recursion.logic.LinearRefuter;
import smltocoq.translate.recursion.logic.LinearSum;
import smltocoq.translate.recursion.logic.SymbolicValue;
import smltocoq.translate.recursion.logic.SymbolicValues;
import smltocoq.translate.recursion.logic.Weight;

/**
 * Decides what coq-lib's {@code sml_decreases} is sure to prove. Each fact here has its counterpart
 * in Termination.v, and this side must never be the stronger.
 */
public final class TacticFacts {
  private static final LinearSum ZERO = LinearSum.ZERO;

  private final SymbolicValues values;
  private final Arithmetic arithmetic;
  private final LengthLemmas lemmas;
  private final boolean thorough;

  TacticFacts(SymbolicValues values, Arithmetic arithmetic, LengthLemmas lemmas, boolean thorough) {
    this.thorough = thorough;
    this.values = values;
    this.arithmetic = arithmetic;
    this.lemmas = lemmas;
  }

  /** Whether the goal follows from the premises and the facts about what they mention. */
  public boolean proves(List<Formula> premises, Formula goal) {
    List<Formula> relevant = new ArrayList<>(List.of(goal.negated()));
    List<Formula> others = new ArrayList<>(premises);
    Set<SymbolicValue> seen = new HashSet<>();
    Set<SymbolicValue> calls = new HashSet<>();
    for (int next = 0; next < relevant.size(); next++) {
      for (SymbolicValue unknown : unknowns(relevant.get(next))) {
        if (seen.add(unknown)) {
          relevant.add(about(unknown));
          SymbolicValue source =
              (unknown.kind() == SymbolicValue.Kind.SIZE ? unknown.part(0) : unknown).root();
          if (thorough && source.kind() == SymbolicValue.Kind.CALL && calls.add(source)) {
            relevant.add(lemmas.about(LemmaKind.SIZES, source));
          }
        }
      }
      if (next == relevant.size() - 1) {
        moveRelated(others, relevant, seen);
      }
    }
    Formula all = Formula.all(relevant);
    return thorough ? LinearRefuter.refutesWithPropagation(all) : LinearRefuter.refutes(all);
  }

  /** Premises that share nothing with the goal would only multiply the cases. */
  private void moveRelated(List<Formula> others, List<Formula> relevant, Set<SymbolicValue> seen) {
    Set<SymbolicValue> roots = new HashSet<>();
    seen.forEach(unknown -> collectRoots(unknown, roots));
    for (Iterator<Formula> each = others.iterator(); each.hasNext(); ) {
      Formula premise = each.next();
      Set<SymbolicValue> own = new HashSet<>();
      unknowns(premise).forEach(unknown -> collectRoots(unknown, own));
      if (own.isEmpty() || !Collections.disjoint(own, roots)) {
        relevant.add(premise);
        each.remove();
      }
    }
  }

  private static void collectRoots(SymbolicValue value, Set<SymbolicValue> roots) {
    if (value.kind() != SymbolicValue.Kind.LITERAL && roots.add(value)) {
      value.parts().forEach(part -> collectRoots(part, roots));
    }
  }

  private static List<SymbolicValue> unknowns(Formula formula) {
    List<SymbolicValue> found = new ArrayList<>();
    formula.forEachSum(sum -> found.addAll(sum.terms().keySet()));
    return found;
  }

  private Formula about(SymbolicValue unknown) {
    LinearSum self = LinearSum.unknown(unknown);
    if (unknown.kind() == SymbolicValue.Kind.SIZE) {
      return Formula.atMost(ZERO, self)
          .and(aboutSize(self, unknown.label(Weight.class), unknown.part(0)));
    }
    if (unknown.kind() == SymbolicValue.Kind.CHOICE) {
      return byCases(self, unknown, arithmetic::sum);
    }
    return switch (unknown.operation()) {
      case ABS -> absolute(self, arithmetic.sum(unknown.part(0)));
      case SIZE -> Formula.atMost(ZERO, self).and(aboutString(self, unknown.part(0)));
      case ARRAY_LENGTH, SLICE_LENGTH, ROWS, COLUMNS ->
          Formula.atMost(ZERO, self).and(aboutArray(self, unknown.operation(), unknown.part(0)));
      case TIMES, DIV, MOD, REM, QUOT, MIN, MAX ->
          aboutOperation(
              unknown, arithmetic.sum(unknown.operand(0)), arithmetic.sum(unknown.operand(1)));
      default -> Formula.of(true);
    };
  }

  private Formula byCases(
      LinearSum self, SymbolicValue choice, Function<SymbolicValue, LinearSum> reading) {
    return arithmetic
        .truth(choice.part(0))
        .choose(
            Formula.equal(self, reading.apply(choice.part(1))),
            Formula.equal(self, reading.apply(choice.part(2))));
  }

  private static Formula absolute(LinearSum self, LinearSum a) {
    return Formula.atMost(ZERO, a).choose(Formula.equal(self, a), Formula.equal(self, a.negated()));
  }

  private Formula aboutOperation(SymbolicValue unknown, LinearSum a, LinearSum b) {
    LinearSum self = LinearSum.unknown(unknown);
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
                          .and(Formula.less(LinearSum.of(1), b))
                          .implies(Formula.atMost(self.times(2), a)));
      case MOD ->
          byConstant
              ? Formula.equal(
                  self,
                  a.minus(
                      LinearSum.unknown(values.sibling(Operation.DIV, unknown))
                          .times(b.constant())))
              : positive
                  .implies(isRemainder(self, b))
                  .and(Formula.less(b, ZERO).implies(isRemainder(self.negated(), b.negated())));
      case QUOT -> {
        LinearSum rest = a.minus(self.times(b.constant()));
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

  private static Formula isRemainder(LinearSum rest, LinearSum divisor) {
    return within(ZERO, rest, divisor.plus(-1));
  }

  private static Formula within(LinearSum low, LinearSum middle, LinearSum high) {
    return Formula.atMost(low, middle).and(Formula.atMost(middle, high));
  }

  private Formula aboutString(LinearSum self, SymbolicValue string) {
    boolean toEnd =
        string.lengthFact() == LengthFact.CHARACTERS_TO_END
            && string.operand(2).is(SymbolicValue.Kind.BUILT, "NONE");
    if (!toEnd && string.lengthFact() != LengthFact.N_CHARACTERS) {
      return Formula.of(true);
    }
    LinearSum start = arithmetic.sum(string.operand(1));
    LinearSum rest = arithmetic.characters(string.operand(0)).minus(start);
    LinearSum count = toEnd ? rest : arithmetic.sum(string.operand(2));
    return Formula.atMost(ZERO, start)
        .and(within(ZERO, count, rest))
        .implies(Formula.equal(self, count));
  }

  private Formula aboutArray(LinearSum self, Operation dimension, SymbolicValue array) {
    if (array.kind() == SymbolicValue.Kind.CHOICE) {
      return byCases(self, array, branch -> arithmetic.dimension(dimension, branch));
    }
    return switch (array.lengthFact()) {
      case SAME_DIMENSIONS ->
          Formula.equal(self, arithmetic.dimension(dimension, array.operand(0)));
      case N_ELEMENTS -> {
        LinearSum count = arithmetic.sum(array.operand(0));
        yield Formula.atMost(ZERO, count)
            .choose(Formula.equal(self, count), Formula.equal(self, ZERO));
      }
      case PART_OF_SLICE -> aboutSubslice(self, array);
      default -> Formula.of(true);
    };
  }

  private Formula aboutSubslice(LinearSum self, SymbolicValue slice) {
    SymbolicValue given = slice.operand(2);
    if (given.kind() != SymbolicValue.Kind.BUILT) {
      return Formula.of(true);
    }
    LinearSum start = arithmetic.sum(slice.operand(1));
    LinearSum rest = arithmetic.dimension(Operation.SLICE_LENGTH, slice.operand(0)).minus(start);
    LinearSum count = given.parts().isEmpty() ? rest : arithmetic.sum(given.part(0));
    return Formula.atMost(ZERO, start)
        .and(within(ZERO, count, rest))
        .implies(Formula.equal(self, count));
  }

  private Formula aboutSize(LinearSum self, Weight weight, SymbolicValue value) {
    if (value.kind() == SymbolicValue.Kind.CHOICE) {
      return byCases(self, value, branch -> arithmetic.size(weight, branch));
    }
    List<Formula> facts = new ArrayList<>();
    boolean split = value.isPath() || (thorough && value.root().kind() == SymbolicValue.Kind.CALL);
    if (thorough && !weight.isLength()) {
      facts.add(aboutEmpty(self, weight, value, split));
    }
    for (Global constructor : arithmetic.constructors(weight)) {
      if (!weight.isLength() && split && isSeen(value, constructor)) {
        facts.add(
            arithmetic
                .builtBy(value, constructor)
                .implies(Formula.equal(self, arithmetic.sizeIfBuilt(weight, constructor, value))));
      }
    }
    if (weight.kind() == Weight.Kind.LIST) {
      facts.add(aboutList(self, weight, value));
      LinearSum length = arithmetic.length(value);
      facts.add(weight.isLength() ? aboutLength(self, value) : Formula.atMost(length, self));
    }
    return Formula.all(facts);
  }

  private boolean isSeen(SymbolicValue value, Global constructor) {
    return values.isOpened(value, constructor) || (thorough && values.isTested(value, constructor));
  }

  /** A value has no size where it is known to have a constructor that does not count. */
  private Formula aboutEmpty(LinearSum self, Weight weight, SymbolicValue value, boolean split) {
    Formula nothing = Formula.atMost(self, ZERO);
    if (weight.kind() == Weight.Kind.LIST) {
      return arithmetic.builtBy(value, Builtins.NIL).implies(nothing);
    }
    List<String> counting = arithmetic.constructors(weight).stream().map(Global::name).toList();
    return Formula.all(
        ((Ty.App) value.type().head())
            .def().constructors().stream()
                .filter(c -> split && !counting.contains(c.name()) && values.isTested(value, c))
                .map(c -> arithmetic.builtBy(value, c).implies(nothing))
                .toList());
  }

  /** What holds however the elements are weighed. */
  private Formula aboutList(LinearSum self, Weight weight, SymbolicValue list) {
    Function<SymbolicValue, LinearSum> size = other -> arithmetic.size(weight, other);
    if (list.kind() == SymbolicValue.Kind.PART
        && list.part(0).lengthFact() == LengthFact.SPLITS_ELEMENTS) {
      SymbolicValue halves = list.part(0);
      LinearSum both = size.apply(values.part(halves, 0)).plus(size.apply(values.part(halves, 1)));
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

  private Formula aboutLength(LinearSum self, SymbolicValue list) {
    if (list.is(SymbolicValue.Kind.PART, 1)
        && list.part(0).is(SymbolicValue.Kind.CONTENT, SymbolicValues.CONS)) {
      LinearSum whole = arithmetic.length(list.part(0).part(0));
      return Formula.less(ZERO, whole).implies(Formula.equal(self.plus(1), whole));
    }
    SymbolicValue source = list;
    while (source.kind() == SymbolicValue.Kind.PART) {
      source = source.part(0);
    }
    if (source.kind() == SymbolicValue.Kind.CALL) {
      return lemmas.about(LemmaKind.LENGTHS, source);
    }
    return switch (list.lengthFact()) {
      case ALL_BUT_FIRST -> Formula.atMost(arithmetic.length(list.part(0)), self.plus(1));
      case ONE_FOR_EACH -> Formula.equal(self, arithmetic.length(list.part(1)));
      case AT_MOST_ONE_FOR_EACH -> Formula.atMost(self, arithmetic.length(list.part(1)));
      case FIRST_N, ALL_BUT_FIRST_N -> {
        LinearSum whole = arithmetic.length(list.operand(0));
        LinearSum count = arithmetic.sum(list.operand(1));
        yield within(ZERO, count, whole)
            .implies(
                Formula.equal(
                    self, list.lengthFact() == LengthFact.FIRST_N ? count : whole.minus(count)));
      }
      default -> Formula.of(true);
    };
  }
}
