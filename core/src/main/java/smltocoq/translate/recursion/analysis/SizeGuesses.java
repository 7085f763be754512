package smltocoq.translate.recursion.analysis;

import static smltocoq.translate.recursion.analysis.BoundGuesses.plus;
import static smltocoq.translate.recursion.analysis.BoundGuesses.under;
import static smltocoq.translate.recursion.analysis.LengthBound.atMost;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.recursion.group.SmallExprs;
import smltocoq.translate.recursion.logic.ParameterLeaves;
import smltocoq.translate.recursion.logic.SymbolicEvaluator;
import smltocoq.translate.recursion.logic.Weight;
import smltocoq.translate.state.Output;

/** Guesses how the sizes in a function's result and in its arguments compare, from its type. */
final class SizeGuesses {
  private static final int MOST_GIVEN = 4;
  private static final int MOST_RETURNED = 3;

  /** A function may put two binary nodes around its arguments. */
  private static final int MOST_GROWTH = 4;

  /** What a binary node counts. */
  private static final int NODE = 2;

  final List<ResultLengths.Size> sizes = new ArrayList<>();

  /** The guesses, in batches that share their premises. */
  final List<List<LengthBound>> batches = new ArrayList<>();

  private final Output out;
  private final List<Expr> leaves;
  private final List<Expr> results;
  private final Map<List<Object>, Expr> names = new HashMap<>();
  private final Set<List<List<Expr>>> tried = new LinkedHashSet<>();

  SizeGuesses(Output out, ParameterLeaves parameters, Local result) {
    this.out = out;
    this.leaves = parameters.leaves().stream().map(Exprs::variable).toList();
    this.results = components(Exprs.variable(result)).toList();
    guess(Weight::lengths);
    guess(type -> Weight.of(out, type));
    Stream.concat(leaves.stream(), results.stream())
        .flatMap(value -> Weight.of(out, value.type()).asStack(out).stream())
        .distinct()
        .forEach(stack -> guess(type -> Weight.of(out, type).withStack(stack)));
  }

  private void guess(Function<Ty, Weight> weighing) {
    List<Expr> given = sizes(leaves, weighing);
    List<Expr> returned = sizes(results, weighing);
    if (given.size() > MOST_GIVEN
        || returned.size() > MOST_RETURNED
        || !tried.add(List.of(given, returned))) {
      return;
    }
    if (!returned.isEmpty()) {
      bound(given, returned, weighing);
    } else if (results.size() == 1 && results.get(0).type().is(Builtins.BOOL.def())) {
      given.forEach(size -> batches.add(tellsOfContent(results.get(0), size)));
    } else if (results.size() == 1 && isInt(results.get(0))) {
      given.forEach(size -> batches.add(counts(results.get(0), size)));
    }
  }

  private void bound(List<Expr> given, List<Expr> returned, Function<Ty, Weight> weighing) {
    Expr all = total(given);
    List<Expr> parts = new ArrayList<>(returned);
    if (returned.size() > 1) {
      parts.add(total(returned));
    }
    // What is left may get smaller only where an element comes with it.
    for (Expr element : results) {
      List<Expr> others = results.stream().filter(other -> !other.equals(element)).toList();
      for (Expr presence : sizes(List.of(element), type -> Weight.presence(out, type))) {
        sizes(others, weighing).forEach(rest -> parts.add(plus(presence, rest)));
      }
    }
    List<LengthBound> plain = new ArrayList<>();
    for (Expr part : parts) {
      for (int i = 0; given.size() > 1 && i < given.size(); i++) {
        plain.add(atMost(part, given.get(i)));
        for (int j = i + 1; given.size() > 2 && j < given.size(); j++) {
          plain.add(atMost(part, plus(given.get(i), given.get(j))));
        }
      }
      for (int growth = 0; growth <= MOST_GROWTH; growth++) {
        plain.add(atMost(part, growth == 0 ? all : plus(all, integer(growth))));
      }
    }
    batches.add(plain);
    for (Expr size : given) {
      for (int least = 1; least <= NODE; least++) {
        List<LengthBound> smaller = new ArrayList<>();
        for (Expr part : returned) {
          IntStream.rangeClosed(1, NODE)
              .forEach(by -> smaller.add(atMost(plus(part, integer(by)), all)));
        }
        batches.add(under(List.of(atMost(integer(least), size)), smaller));
      }
      for (Expr count : leaves.stream().filter(SizeGuesses::isInt).limit(2).toList()) {
        batches.add(
            under(
                List.of(atMost(integer(1), size), atMost(integer(1), count)),
                returned.stream().map(part -> atMost(plus(part, integer(1)), all)).toList()));
      }
    }
  }

  /** One outcome of a test such as {@code isEmpty} shows that there is something. */
  private static List<LengthBound> tellsOfContent(Expr outcome, Expr size) {
    List<LengthBound> found = new ArrayList<>();
    for (int least = 1; least <= NODE; least++) {
      found.add(atMost(new Expr.If(outcome, integer(0), integer(least), Origin.NONE), size));
      found.add(atMost(new Expr.If(outcome, integer(least), integer(0), Origin.NONE), size));
    }
    return found;
  }

  /** The result is the size, perhaps on top of an accumulator. */
  private List<LengthBound> counts(Expr result, Expr size) {
    List<LengthBound> found = new ArrayList<>(List.of(atMost(integer(0), result)));
    Stream.concat(
            Stream.of(size), leaves.stream().filter(SizeGuesses::isInt).map(n -> plus(n, size)))
        .forEach(count -> found.addAll(List.of(atMost(result, count), atMost(count, result))));
    return found;
  }

  /** A variable for each thing that counts in the values. */
  private List<Expr> sizes(List<Expr> values, Function<Ty, Weight> weighing) {
    List<Expr> found = new ArrayList<>();
    for (Expr value : values) {
      Weight whole = weighing.apply(value.type());
      List<Weight> weights = whole.separated();
      for (Weight weight : weights.isEmpty() && whole.counts() ? List.of(whole) : weights) {
        found.add(names.computeIfAbsent(List.of(weight, value), key -> name(weight, value)));
      }
    }
    return found;
  }

  private Expr name(Weight weight, Expr value) {
    Local name = Local.fresh("size", Builtins.INT);
    sizes.add(new ResultLengths.Size(name, weight, value));
    return Exprs.variable(name);
  }

  private static Stream<Expr> components(Expr value) {
    Ty type = value.type().head();
    return SymbolicEvaluator.isProduct(type)
        ? IntStream.range(0, type.parts().size())
            .boxed()
            .flatMap(i -> components(SmallExprs.select(value, i)))
        : Stream.of(value);
  }

  private static boolean isInt(Expr value) {
    return value.type().is(Builtins.INT.def());
  }

  private static Expr total(List<Expr> sizes) {
    return sizes.stream().reduce(BoundGuesses::plus).orElse(integer(0));
  }

  private static Expr integer(int value) {
    return SmallExprs.integer(BigInteger.valueOf(value));
  }
}
