package smltocoq.translate.recursion.measure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.library.LengthFact;
import smltocoq.translate.library.Operation;
import smltocoq.translate.recursion.analysis.CallPaths;
import smltocoq.translate.recursion.analysis.TerminationAnalysis;
import smltocoq.translate.recursion.group.SmallExprs;
import smltocoq.translate.recursion.logic.LinearSum;
import smltocoq.translate.recursion.logic.SymbolicEvaluator;
import smltocoq.translate.recursion.logic.SymbolicValue;
import smltocoq.translate.recursion.logic.Weight;

/** Guesses quantities that may fall, and inputs that may loop, from parameters and tests. */
final class MeasureCandidates {
  private static final int MOST_OF_A_KIND = 6;

  /** What the limit of a loop may be made with, as in {@code n div 2} or {@code rows * columns}. */
  private static final Set<Operation> LIMITS =
      Set.of(
          Operation.PLUS,
          Operation.MINUS,
          Operation.TIMES,
          Operation.DIV,
          Operation.MOD,
          Operation.MIN,
          Operation.MAX);

  private final TerminationAnalysis analysis;
  private final int function;
  private final List<Expr> ints = new ArrayList<>();
  private final List<Expr> lists = new ArrayList<>();

  /** Ints that no call changes, such as a step. */
  private final List<Expr> fixed = new ArrayList<>();

  private final List<CallPaths.Site> sites;
  private final List<Quantity> sizes = new ArrayList<>();

  /** The leaves that some call changes. */
  private final List<Expr> changing = new ArrayList<>();

  /** Sums that some test has found not to be negative, by their unknowns. */
  private final Map<Map<SymbolicValue, BigInteger>, LinearSum> bounds = new LinkedHashMap<>();

  MeasureCandidates(TerminationAnalysis analysis, int function, List<CallPaths.Site> sites) {
    this.analysis = analysis;
    this.function = function;
    this.sites = sites;
    for (Local leaf : analysis.parameters(function).leaves()) {
      Expr value = Exprs.variable(leaf);
      if (isPassedOn(leaf)) {
        if (leaf.type().is(Builtins.INT.def()) && fixed.size() < MOST_OF_A_KIND) {
          fixed.add(value);
        }
        continue;
      }
      changing.add(value);
      if (leaf.type().is(Builtins.LIST)) {
        lists.add(value);
      }
      Weight weight = Weight.of(analysis.out, leaf.type());
      if (leaf.type().is(Builtins.LIST) && !weight.isLength()) {
        sizes.add(Quantity.of(Weight.LENGTH, value));
      }
      if (weight.counts()) {
        sizes.add(Quantity.of(weight, value));
      } else if (leaf.type().is(Builtins.STRING.def())) {
        sizes.add(Quantity.integer(SmallExprs.basis(Operation.SIZE, value, Builtins.INT)));
      } else if (leaf.type().is(Builtins.ARRAY_SLICE)) {
        sizes.add(Quantity.integer(SmallExprs.basis(Operation.SLICE_LENGTH, value, Builtins.INT)));
      } else if (leaf.type().is(Builtins.INT.def()) && ints.size() < MOST_OF_A_KIND) {
        ints.add(value);
      }
    }
    for (CallPaths.Site site : sites) {
      if (site.caller() == function) {
        site.known().forEach(fact -> fact.forEachSum(this::addBound));
      }
    }
  }

  /** The simplest come first. */
  List<Quantity> quantities() {
    List<Quantity> found = new ArrayList<>(analysis.thorough ? stacks() : List.of());
    found.addAll(sizes);
    ints.forEach(value -> found.add(Quantity.integer(value)));
    List<Quantity> few = sizes.stream().limit(MOST_OF_A_KIND).toList();
    addPairs(few, Quantity::plus, found);
    for (LinearSum bound : bounds.values()) {
      LinearSum loosened = new LinearSum(bound.terms(), bound.constant().max(BigInteger.ZERO));
      boolean listed = loosened.constant().signum() == 0 && isSingle(loosened);
      if (!listed) {
        found.add(quantity(loosened));
      }
    }
    ints.forEach(
        value -> found.add(Quantity.integer(SmallExprs.basis(Operation.ABS, value, Builtins.INT))));
    addPairs(ints.stream().map(Quantity::integer).toList(), Quantity::plus, found);
    if (sizes.size() > 2) {
      sizes.stream().reduce(Quantity::plus).ifPresent(found::add);
    }
    for (Expr value : analysis.thorough ? changing : List.<Expr>of()) {
      weight(value).byField(analysis.out).forEach(field -> found.add(Quantity.of(field, value)));
    }
    found.addAll(analysis.imperative ? ofLoops() : List.of());
    return found;
  }

  /** Flags, and the way left to a limit that is tested only where a variable is written. */
  private List<Quantity> ofLoops() {
    List<Quantity> found = new ArrayList<>();
    Expr zero = SmallExprs.integer(BigInteger.ZERO);
    Expr one = SmallExprs.integer(BigInteger.ONE);
    for (Expr flag : flags()) {
      found.add(Quantity.integer(new Expr.If(flag, zero, one, Origin.NONE)));
      found.add(Quantity.integer(new Expr.If(flag, one, zero, Origin.NONE)));
    }
    for (Expr limit : fixed) {
      ints.forEach(n -> found.add(Quantity.integer(limit).plus(Quantity.integer(n).times(-1))));
    }
    return found;
  }

  /** What a loop may test to see if it is done: a bool, or whether an option has been filled. */
  private List<Expr> flags() {
    Set<SymbolicValue> tested = new HashSet<>();
    sites.forEach(
        site ->
            site.known()
                .forEach(fact -> fact.forEachSum(sum -> tested.addAll(sum.terms().keySet()))));
    SymbolicEvaluator scope = analysis.scope(function, analysis.arguments(function));
    List<Expr> found = new ArrayList<>();
    for (Expr value : changing) {
      if (value.type().is(Builtins.OPTION)) {
        Expr none = Exprs.ref(Builtins.NONE, value.type());
        found.add(SmallExprs.basis(Operation.IS_SOME, value, Builtins.BOOL));
        found.add(Exprs.infix(Builtins.EQUAL, value, none, Builtins.BOOL));
      } else if (value.type().is(Builtins.BOOL.def())) {
        found.add(value);
      }
    }
    return found.stream().filter(flag -> tested.contains(scope.of(flag))).toList();
  }

  /** What is still to visit in the stacks of trees, and that with the nodes just taken off them. */
  private List<Quantity> stacks() {
    List<Quantity> found = new ArrayList<>();
    for (Weight stack :
        lists.stream()
            .flatMap(list -> weight(list).asStack(analysis.out).stream())
            .distinct()
            .toList()) {
      List<Quantity> waiting = new ArrayList<>();
      List<Quantity> taken = new ArrayList<>();
      for (Expr value : changing) {
        Weight presence = Weight.presence(analysis.out, value.type());
        if (weight(value).withStack(stack).equals(stack)) {
          waiting.add(Quantity.of(stack, value));
        } else if (presence.datatype() == stack.parts().get(0).datatype()) {
          taken.add(Quantity.of(presence, value));
        }
      }
      Quantity all = waiting.stream().reduce(Quantity::plus).orElseThrow();
      found.add(all);
      taken.stream().reduce(Quantity::plus).ifPresent(nodes -> found.add(nodes.plus(all)));
    }
    return found;
  }

  private Weight weight(Expr value) {
    return Weight.of(analysis.out, value.type());
  }

  /** Conditions over the leaves under which the function may never return. */
  List<Expr> dangers() {
    List<Expr> negative = compared(ints, Operation.LESS, BigInteger.ZERO);
    List<Expr> notPositive = compared(ints, Operation.AT_MOST, BigInteger.ZERO);
    List<Expr> found = new ArrayList<>(negative);
    for (LinearSum bound : bounds.values()) {
      // From `a <> b` come `a < b` and `b < a`; a count that misses its end goes on for ever.
      LinearSum beyond = bound.plus(1);
      if (!(isSingle(beyond) && beyond.constant().signum() == 0)
          && beyond.terms().keySet().stream().anyMatch(unknown -> unknown.parameter() != null)) {
        found.add(isNegative(beyond));
      }
    }
    found.addAll(notPositive);
    found.addAll(compared(fixed, Operation.AT_MOST, BigInteger.ZERO));
    addPairs(negative, MeasureCandidates::either, found);
    addPairs(notPositive, MeasureCandidates::either, found);
    return found;
  }

  /** For each list whose tail is passed on, that it is empty. */
  List<Expr> emptinesses() {
    return lists.stream()
        .filter(
            list ->
                isPassed(
                    list,
                    (value, leaf) ->
                        value.lengthFact() == LengthFact.ALL_BUT_FIRST && value.part(0) == leaf))
        .map(list -> SmallExprs.basis(Operation.NULL, list, Builtins.BOOL))
        .toList();
  }

  /** Inputs that the function is hardly meant for: counts and divisors that are too small. */
  List<Expr> oddInputs() {
    List<Expr> divisors =
        Stream.concat(fixed.stream(), ints.stream())
            .filter(
                n ->
                    isPassed(
                        n,
                        (value, leaf) ->
                            value.operation() == Operation.DIV && value.operand(1) == leaf))
            .toList();
    List<Expr> found = new ArrayList<>();
    for (Expr small : compared(divisors, Operation.AT_MOST, BigInteger.ONE)) {
      found.add(small);
      compared(ints, Operation.LESS, BigInteger.ZERO)
          .forEach(negative -> found.add(either(negative, small)));
    }
    found.addAll(compared(ints, Operation.LESS, BigInteger.ZERO));
    found.addAll(compared(ints, Operation.AT_MOST, BigInteger.ZERO));
    return found;
  }

  /** Whether some argument of a call has a part that is made of the leaf in this way. */
  private boolean isPassed(Expr leaf, BiPredicate<SymbolicValue, SymbolicValue> madeOf) {
    SymbolicValue parameter = analysis.scope(function, analysis.arguments(function)).of(leaf);
    return sites.stream()
        .flatMap(site -> site.arguments().stream())
        .flatMap(
            argument ->
                argument.kind() == SymbolicValue.Kind.PRODUCT
                    ? argument.parts().stream()
                    : Stream.of(argument))
        .anyMatch(part -> madeOf.test(part, parameter));
  }

  private static Expr either(Expr left, Expr right) {
    return new Expr.Logic(false, left, right, false, Origin.NONE);
  }

  private static List<Expr> compared(List<Expr> numbers, Operation relation, BigInteger limit) {
    Expr bound = SmallExprs.integer(limit);
    return numbers.stream()
        .map(n -> SmallExprs.operator(relation, n, bound, Builtins.BOOL))
        .toList();
  }

  private static <T> void addPairs(List<T> items, BinaryOperator<T> join, List<T> found) {
    for (int i = 0; i < items.size(); i++) {
      for (int j = i + 1; j < items.size(); j++) {
        found.add(join.apply(items.get(i), items.get(j)));
      }
    }
  }

  /** Whether every call is the function's own, and leaves the parameter as it is. */
  private boolean isPassedOn(Local leaf) {
    SymbolicValue same = analysis.values.parameter(leaf);
    return sites.stream()
        .allMatch(
            site ->
                site.caller() == site.callee()
                    && analysis.scope(site.callee(), site.arguments()).of(Exprs.variable(leaf))
                        == same);
  }

  private static boolean isSingle(LinearSum sum) {
    return sum.terms().size() == 1 && sum.terms().containsValue(BigInteger.ONE);
  }

  private void addBound(LinearSum sum) {
    LinearSum plain = LinearSum.of(sum.constant());
    for (Map.Entry<SymbolicValue, BigInteger> term : sum.terms().entrySet()) {
      SymbolicValue unknown = term.getKey();
      // A counter whose square is bounded is bounded too.
      boolean square =
          unknown.operation() == Operation.TIMES && unknown.operand(0) == unknown.operand(1);
      LinearSum part =
          square ? analysis.arithmetic.sum(unknown.operand(0)) : LinearSum.unknown(unknown);
      plain = plain.plus(part.times(term.getValue()));
    }
    Set<SymbolicValue> unknowns = plain.terms().keySet();
    if (bounds.size() < 2 * MOST_OF_A_KIND
        && unknowns.stream().allMatch(unknown -> unknown.isInt() && expression(unknown) != null)
        && unknowns.stream().anyMatch(unknown -> unknown.kind() != SymbolicValue.Kind.SIZE)) {
      bounds.merge(
          plain.terms(), plain, (a, b) -> a.constant().compareTo(b.constant()) >= 0 ? a : b);
    }
  }

  private Quantity quantity(LinearSum sum) {
    List<Quantity.Summand> summands = new ArrayList<>();
    sum.terms()
        .forEach(
            (unknown, factor) ->
                summands.add(
                    new Quantity.Summand(
                        factor, Weight.NOTHING, Objects.requireNonNull(expression(unknown)))));
    summands.sort(Comparator.comparingInt(summand -> -summand.factor().signum()));
    return new Quantity(summands, sum.constant());
  }

  /** {@code sum < 0}, written without a minus. */
  private Expr isNegative(LinearSum sum) {
    return SmallExprs.operator(
        Operation.LESS, positivePart(sum), positivePart(sum.negated()), Builtins.BOOL);
  }

  private Expr positivePart(LinearSum sum) {
    List<Expr> parts = new ArrayList<>();
    for (Quantity.Summand summand : quantity(sum).summands()) {
      if (summand.factor().equals(BigInteger.ONE)) {
        parts.add(summand.of());
      } else if (summand.factor().signum() > 0) {
        parts.add(
            SmallExprs.operator(
                Operation.TIMES, SmallExprs.integer(summand.factor()), summand.of(), Builtins.INT));
      }
    }
    if (parts.isEmpty() || sum.constant().signum() > 0) {
      parts.add(SmallExprs.integer(sum.constant().max(BigInteger.ZERO)));
    }
    return parts.stream()
        .reduce((a, b) -> SmallExprs.operator(Operation.PLUS, a, b, Builtins.INT))
        .orElseThrow();
  }

  /**
   * The value over the leaves, or null. Coq computes a measure on every input, so it is built only
   * from what always has a value.
   */
  private @Nullable Expr expression(SymbolicValue value) {
    Local leaf = value.parameter();
    if (leaf != null) {
      return analysis.parameters(function).leaves().contains(leaf) ? Exprs.variable(leaf) : null;
    }
    if (value.kind() == SymbolicValue.Kind.CALL && value.parts().isEmpty()) {
      return Exprs.ref(value.label(Global.class), value.type());
    }
    Operation operation =
        value.is(SymbolicValue.Kind.SIZE, Weight.LENGTH) ? Operation.LENGTH : value.operation();
    if (analysis.imperative && LIMITS.contains(operation) && value.isInt()) {
      Expr left = expression(value.operand(0));
      Expr right = expression(value.operand(1));
      return left == null || right == null
          ? null
          : SmallExprs.operator(operation, left, right, Builtins.INT);
    }
    BigInteger number = value.number();
    if (number != null && analysis.imperative) {
      return SmallExprs.integer(number);
    }
    Expr argument =
        switch (operation) {
          case LENGTH, SIZE, ABS, VECTOR_LENGTH, ARRAY_LENGTH, SLICE_LENGTH, ROWS, COLUMNS ->
              expression(value.part(0));
          default -> null;
        };
    return argument == null ? null : SmallExprs.basis(operation, argument, Builtins.INT);
  }
}
